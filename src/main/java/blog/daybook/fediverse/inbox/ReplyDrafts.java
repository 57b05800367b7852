package blog.daybook.fediverse.inbox;

import static java.util.Objects.requireNonNull;

import blog.daybook.fediverse.FediverseAddresses;
import blog.daybook.fediverse.WebAddresses;
import blog.daybook.fediverse.activities.ActivityObject;
import blog.daybook.fediverse.actors.RemoteActor;
import blog.daybook.markup.html.MarkupLimitException;
import blog.daybook.markup.sanitise.HtmlParser;
import blog.daybook.messages.InvalidInput;
import blog.daybook.messages.Messages;
import blog.daybook.posts.comments.RemoteComments;
import blog.daybook.posts.comments.RemoteComments.Draft;
import blog.daybook.site.Site;
import blog.daybook.text.Text;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.util.HtmlUtils;

/** Makes the text of a comment from a note. */
@Component
class ReplyDrafts {

    private static final int LONGEST_HTML = 60_000;
    private static final int LONGEST_COMMENTER = 100;
    private static final int LONGEST_URL = 500;
    private static final int LONGEST_LABEL = 300;
    private static final int MOST_ATTACHMENTS = 4;

    private final RemoteComments comments;
    private final FediverseAddresses addresses;
    private final Messages messages;
    private final Site site;

    ReplyDrafts(RemoteComments comments, FediverseAddresses addresses, Messages messages, Site site) {
        this.comments = comments;
        this.addresses = addresses;
        this.messages = messages;
        this.site = site;
    }

    /** Empty if the note says nothing. The commenter's name links to the note on its own server. */
    Optional<Draft> of(ActivityObject note, RemoteActor writer) {
        try {
            Element body = HtmlParser.parse(Text.cut(note.text("content"), LONGEST_HTML));
            body.select("a[href]").forEach(link -> repair(link, note.id()));
            // A server's own emoji are images in the text, and their names read better than links would.
            body.select("img.emoji, img.custom-emoji")
                    .forEach(emoji -> emoji.replaceWith(new TextNode(emoji.attr("alt"))));
            removeLeadingMention(body);
            addAttachments(note, body);
            if (!body.hasText() && body.selectFirst("img") == null) {
                return Optional.empty();
            }
            addWarning(note, body);
            requireNonNull(body.ownerDocument()).outputSettings().prettyPrint(false);
            return Optional.of(comments.draft(commenter(writer), source(note), body.html()));
        } catch (MarkupLimitException | InvalidInput e) {
            throw new RefusedActivityException(
                    HttpStatus.UNPROCESSABLE_CONTENT, "The note cannot be a comment: " + e.getMessage());
        }
    }

    /**
     * Mentions and hashtags become text, or the spam filter would hold most replies for their links. A relative link
     * must not come to point into the blog.
     */
    private void repair(Element link, String noteId) {
        link.setBaseUri(noteId);
        String target = link.absUrl("href");
        String text = link.text();
        if (text.matches("@[^@\\s]+(@\\S+)?") && WebAddresses.parse(target).isPresent()) {
            String handle = text.lastIndexOf('@') > 0 ? text : text + "@" + WebAddresses.server(target);
            link.replaceWith(new TextNode(addresses.isBlog(target) ? addresses.handle() : handle));
        } else if (text.matches("#\\S+")) {
            link.replaceWith(new TextNode(text));
        } else {
            link.attr("href", target);
        }
    }

    /** Apps begin each reply with the handles of everybody in the thread. The blog's own says nothing here. */
    private void removeLeadingMention(Element body) {
        String name = "@" + site.settings().fediverseHandle();
        Pattern mention = Pattern.compile("(?iU)^((?:\\s*+@\\S++){0,10}?\\s*+)(?:%s|%s)(?:[,:]|(?!\\S))\\s*+"
                .formatted(Pattern.quote(addresses.handle()), Pattern.quote(name)));
        boolean removed = false;
        for (TextNode node : body.nodeStream(TextNode.class).toList()) {
            String text = removed
                    ? node.getWholeText().replaceFirst("(?U)^[,:]?\\s*", "")
                    : mention.matcher(node.getWholeText()).replaceFirst("$1");
            removed |= !text.equals(node.getWholeText());
            node.text(text);
            if (!text.isBlank() && (removed || !text.strip().matches("@\\S+"))) {
                break;
            }
        }
        removeEmptyStart(body);
    }

    private static void removeEmptyStart(Element body) {
        for (org.jsoup.nodes.Node node : body.nodeStream().toList()) {
            if ((node instanceof TextNode text && !text.isBlank()) || node.nameIs("img")) {
                return;
            }
            if (node.nameIs("br")
                    || (node instanceof Element paragraph
                            && paragraph.nameIs("p")
                            && !paragraph.hasText()
                            && paragraph.selectFirst("img") == null)) {
                node.remove();
            }
        }
    }

    /** Pictures become links, because loading one would tell its server who is reading. */
    private void addAttachments(ActivityObject note, Element body) {
        note.all("attachment").stream().limit(MOST_ATTACHMENTS).forEach(file -> {
            String url = file.url().isEmpty() ? file.id() : file.url();
            String label = Text.cut(Text.line(file.text("name")), LONGEST_LABEL);
            if (WebAddresses.parse(url).isPresent()) {
                body.appendElement("p")
                        .appendElement("a")
                        .attr("href", url)
                        .text(label.isEmpty() ? message("fediverse.attachment") : label);
            }
        });
    }

    /** On a note, the summary is a content warning. It should be HTML, but Mastodon sends it as it was typed. */
    private void addWarning(ActivityObject note, Element body) {
        String summary = Text.cut(note.text("summary"), LONGEST_LABEL);
        String warning = summary.contains("</") ? HtmlParser.parse(summary).text() : HtmlUtils.htmlUnescape(summary);
        if (!warning.isBlank() && note.is("Note", "Question")) {
            body.prependElement("p").appendElement("strong").text(message("fediverse.warning", warning));
        }
    }

    /** Anyone can choose any name, so the handle is always shown. A name that is too long gives way to it. */
    private static String commenter(RemoteActor writer) {
        String handle = writer.handle();
        String name = Text.cut(writer.name(), Math.max(0, LONGEST_COMMENTER - Text.length(handle) - 3));
        return name.isBlank() ? Text.cut(handle, LONGEST_COMMENTER) : name + " (" + handle + ")";
    }

    private static String source(ActivityObject note) {
        return Stream.of(note.url(), note.id())
                .filter(url -> url.length() <= LONGEST_URL && WebAddresses.haveSameOrigin(url, note.id()))
                .findFirst()
                .orElse("");
    }

    private String message(String key, Object... arguments) {
        return messages.getMessage(key, arguments, site.settings().language());
    }
}
