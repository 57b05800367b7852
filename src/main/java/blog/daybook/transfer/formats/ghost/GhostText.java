package blog.daybook.transfer.formats.ghost;

import blog.daybook.markup.Format;
import blog.daybook.text.Text;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A post's text. This is the HTML that Ghost showed or, if the export has none, its Markdown, editor document or plain
 * text.
 */
record GhostText(Fields row, Notes.At notes) {

    private static final JsonMapper JSON = new JsonMapper();
    private static final Pattern CARD_MARK = Pattern.compile("<!--kg-card-(?:begin|end): ?\\w+-->");
    private static final Pattern FOR_MEMBERS = Pattern.compile(
            "(?s)<!--kg-gated-block:begin nonMember:\"?false.*?-->(.*?)(?:<!--kg-gated-block:end-->|\\z)");
    private static final String SCRIPTED_CARDS = ".kg-toggle-card, .kg-audio-card, .kg-video-card, .kg-signup-card";

    static boolean isForMembers(Fields post) {
        return !post.text("visibility").matches("(?i)public|");
    }

    Format format() {
        return row.get("html").exists()
                        || !row.get("markdown", "mobiledoc", "plaintext").exists()
                ? Format.HTML
                : Format.MARKDOWN;
    }

    String source() {
        if (row.get("html").exists()) {
            return withoutScripts(
                    CARD_MARK.matcher(asVisitorsSawIt(row.text("html"))).replaceAll(""));
        }
        if (row.get("markdown").exists()) {
            return row.get("markdown").verbatim();
        }
        try {
            String written = row.get("mobiledoc").exists()
                    ? Mobiledoc.toMarkdown(document("mobiledoc"), notes)
                    : Lexical.toHtml(document("lexical").path("root"), notes);
            if (!written.isBlank() || !row.get("plaintext").exists()) {
                return asVisitorsSawIt(written);
            }
        } catch (JacksonException e) {
            notes.add(Reason.VALUE_DROPPED, "mobiledoc, lexical");
        }
        notes.add(Reason.PLAIN_TEXT, "");
        return row.text("plaintext");
    }

    /** Removes members-only cards from a public post. A members-only post keeps them, because it becomes a draft. */
    private String asVisitorsSawIt(String html) {
        if (isForMembers(row)) {
            return html;
        }
        return FOR_MEMBERS.matcher(html).replaceAll(card -> {
            notes.add(Reason.MEMBERS_CARD, Text.cut(Jsoup.parse(card.group(1)).text(), 80));
            return "";
        });
    }

    private JsonNode document(String column) {
        return row.get(column).node().isObject() ? row.get(column).node() : JSON.readTree(row.text(column));
    }

    /** Replaces the cards that need Ghost's scripts with plain HTML elements that do the same. */
    private String withoutScripts(String html) {
        if (Stream.of("kg-toggle-card", "kg-audio-card", "kg-video-card", "kg-signup-card")
                .noneMatch(html::contains)) {
            return html;
        }
        Document document = Jsoup.parseBodyFragment(html);
        document.outputSettings().prettyPrint(false);
        for (Element card : document.select(SCRIPTED_CARDS)) {
            if (card.hasClass("kg-signup-card")) {
                notes.add(Reason.DYNAMIC_BLOCK, "signup");
                card.remove();
            } else if (card.hasClass("kg-toggle-card")) {
                card.tagName("details")
                        .html("<summary>"
                                + card.select(".kg-toggle-heading-text").html() + "</summary>"
                                + card.select(".kg-toggle-content").outerHtml());
            } else {
                String element = card.hasClass("kg-audio-card") ? "audio" : "video";
                String caption = card.select("figcaption, .kg-audio-title").html();
                card.after(Html.figure(
                                "kg-card",
                                Html.media(element, card.select(element).attr("src")),
                                caption))
                        .remove();
            }
        }
        return document.body().html();
    }
}
