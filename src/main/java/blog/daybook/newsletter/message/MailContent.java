package blog.daybook.newsletter.message;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Replaces what mail programs cannot show: players, formulas, form fields and images in several sizes. */
final class MailContent {

    /** The width of the text, in a window of 600 px. */
    static final int COLUMN = 560;

    /** A file that is this much wider than it is shown looks sharp on a phone. */
    private static final double SHARPNESS = 1.4;

    private static final Pattern CANDIDATE = Pattern.compile("(\\S+) (\\d{1,5})w");
    private static final Pattern YOUTUBE_PLAYER =
            Pattern.compile("https?://www\\.youtube(?:-nocookie)?\\.com/embed/([\\w-]{11})(?:\\?.*)?");

    private MailContent() {}

    /** @param labels gives the words for "video", "audio" and "image" */
    static void adapt(Element body, String postUrl, UnaryOperator<String> labels) {
        body.select("math").forEach(MailContent::showSource);
        body.select("iframe, video, audio").forEach(player -> link(player, postUrl, labels));
        body.select("img").forEach(image -> fit(image, postUrl, labels));
        body.select("input").forEach(box -> box.replaceWith(new TextNode(box.hasAttr("checked") ? "☑" : "☐")));
        body.select("details, section, figure, figcaption, summary")
                .forEach(block -> block.addClass(block.normalName()).tagName("div"));
    }

    private static void showSource(Element math) {
        Element source = math.selectFirst("annotation");
        Element code = new Element("code").text(source == null ? math.attr("alttext") : source.wholeText());
        math.replaceWith(math.attr("display").equals("block") ? code.addClass("display-formula") : code);
    }

    private static void link(Element player, String postUrl, UnaryOperator<String> labels) {
        String title = player.attr("title");
        boolean titleIsPage = title.matches("https?://\\S+");
        String source = player.hasAttr("src")
                ? player.attr("src")
                : player.select("source").attr("src");
        // YouTube's player refuses to play outside a page.
        String address =
                titleIsPage ? title : YOUTUBE_PLAYER.matcher(source).replaceFirst("https://www.youtube.com/watch?v=$1");
        String label = "▶ " + labels.apply(player.nameIs("audio") ? "audio" : "video")
                + (titleIsPage || title.isBlank() ? "" : ": " + title);
        player.replaceWith(
                linkOrText(player, address.isEmpty() ? postUrl : address, label).addClass("player"));
    }

    private static void fit(Element image, String postUrl, UnaryOperator<String> labels) {
        // Gmail and Outlook show no image that is written into the HTML.
        if (image.attr("src").regionMatches(true, 0, "data:", 0, "data:".length())) {
            String alt = image.attr("alt");
            image.replaceWith(linkOrText(image, postUrl, alt.isBlank() ? labels.apply("image") : alt));
            return;
        }
        boolean measured = image.attr("width").matches("\\d{1,6}");
        int shown = measured ? Math.min(Integer.parseInt(image.attr("width")), COLUMN) : COLUMN;
        NavigableMap<Integer, String> copies = new TreeMap<>();
        CANDIDATE
                .matcher(image.attr("srcset"))
                .results()
                .filter(copy -> copy.group(1).startsWith("http"))
                .forEach(copy -> copies.put(Integer.valueOf(copy.group(2)), copy.group(1)));
        if (!copies.isEmpty()) {
            Map.Entry<Integer, String> sharp = copies.ceilingEntry((int) (shown * SHARPNESS));
            image.attr("src", (sharp == null ? copies.lastEntry() : sharp).getValue());
        }
        // Outlook knows no max-width, and obeys only the attribute.
        if (measured) {
            image.attr("width", String.valueOf(shown));
        } else {
            image.removeAttr("width");
        }
    }

    private static Element linkOrText(Element replaced, String address, String label) {
        return (replaced.closest("a") == null ? new Element("a").attr("href", address) : new Element("span"))
                .text(label);
    }
}
