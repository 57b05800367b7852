package blog.daybook.markup;

import static java.util.Objects.requireNonNull;

import blog.daybook.markup.html.StoredTags;
import blog.daybook.text.Text;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** The beginning of a post, as a teaser for lists and a summary for descriptions. */
record PostOpening(String teaser, String summary) {

    private static final Pattern MORE = Pattern.compile("(?is)\\s*more(\\s.*)?");

    private static final Set<String> NOT_PROSE =
            Set.of("h1", "h2", "h3", "h4", "h5", "h6", "pre", "table", "figcaption", "audio", "video", "rt", "rp");
    private static final int SUMMARY_LENGTH = 240;
    private static final int ENOUGH = 3 * SUMMARY_LENGTH;
    private static final int MAX_TEASER_ELEMENTS = 5_000;

    /** The sanitiser drops comments, so the first "more" comment becomes an anchor. */
    static void markEnd(Element body) {
        body.nodeStream(Comment.class)
                .filter(comment -> MORE.matcher(comment.getData()).matches())
                .findFirst()
                .ifPresent(comment -> comment.replaceWith(new Element("span").id("more")));
    }

    static PostOpening of(Element body) {
        Element marker = body.getElementById("more");
        if (marker != null
                && marker.is("span:empty, a:empty")
                && body.getAllElements().indexOf(marker) < MAX_TEASER_ELEMENTS) {
            Element teaser = beforeMarker(body);
            if (teaser.hasText() || teaser.selectFirst("img, audio, video, iframe") != null) {
                return new PostOpening(teaser.html().strip(), summaryOf(teaser));
            }
        }
        String summary = summaryOf(body);
        return new PostOpening(summary.isEmpty() ? "" : "<p>" + StoredTags.escape(summary) + "</p>", summary);
    }

    private static Element beforeMarker(Element whole) {
        Document copy = requireNonNull(whole.ownerDocument()).clone();
        Element body = copy.body();
        Element marker = requireNonNull(body.getElementById("more"));
        Node last = marker;
        for (Element parent : marker.parents()) {
            List<Node> kept = List.copyOf(parent.childNodes().subList(0, last.siblingIndex() + 1));
            parent.empty().appendChildren(kept);
            last = parent;
        }
        marker.remove();
        body.select(".footnote-ref, .footnotes, [data-include], [data-recent]").remove();
        body.select("[data-post], a[href^=#]").unwrap();
        body.select("[id]").removeAttr("id");
        body.select("p:empty").remove();
        return body;
    }

    private static String summaryOf(Element body) {
        String prose = firstWords(body, NOT_PROSE);
        String text = prose.isEmpty() ? firstWords(body, Set.of()) : prose;
        if (Text.length(text) <= SUMMARY_LENGTH) {
            return text;
        }
        String cut = Text.cut(text, Text.hasIdeographs(text) ? SUMMARY_LENGTH / 2 : SUMMARY_LENGTH);
        int lastSpace = cut.lastIndexOf(' ');
        return (lastSpace > cut.length() * 3 / 4 ? cut.substring(0, lastSpace) : cut).replaceFirst("[\\s,;:.]$", "")
                + "…";
    }

    private static String firstWords(Element body, Set<String> skipped) {
        StringBuilder text = new StringBuilder();
        collect(body, skipped, text);
        return Text.line(text.toString());
    }

    private static void collect(Element parent, Set<String> skipped, StringBuilder text) {
        for (Node node = parent.firstChild(); node != null && text.length() < ENOUGH; node = node.nextSibling()) {
            if (node instanceof TextNode words) {
                String all = words.text();
                text.append(all, 0, Math.min(all.length(), ENOUGH));
            } else if (node instanceof Element element
                    && !element.className().startsWith("footnote")
                    && !element.hasClass("callout-title")) {
                String gap = StoredTags.isInline(element.normalName()) ? "" : " ";
                text.append(gap);
                if (!skipped.contains(element.normalName())) {
                    collect(element, skipped, text);
                    text.append(gap);
                }
            }
        }
    }
}
