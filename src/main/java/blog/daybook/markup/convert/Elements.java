package blog.daybook.markup.convert;

import blog.daybook.markup.sanitise.Sanitiser;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Says what kind of thing an element is, and whether Markdown would lose something that its attributes do. */
final class Elements {

    private static final Set<String> BLOCKS = names("""
            address article aside blockquote caption center dd details dialog dir div dl dt fieldset figcaption figure
            footer form h1 h2 h3 h4 h5 h6 header hr li main menu nav ol p pre section summary table tbody td tfoot th
            thead tr ul""");

    /** Their content is not prose, so Markdown inside them would not be rendered. */
    private static final Set<String> EMBEDDED = names("""
            audio canvas embed iframe link math noembed noframes noscript object script select style svg template
            textarea title video xmp""");

    /** WordPress and Ghost put these classes on elements that look the same without them. */
    private static final Pattern NEUTRAL_CLASS = Pattern.compile("alignnone|size-.*|language-.*|is-style-default"
            + "|wp-block-(paragraph|heading|list|list-item|quote|code|preformatted|separator|table|image)"
            + "|wp-caption(-text|-dd)?|wp-element-caption|has-(alpha-channel-opacity|css-opacity|fixed-layout)"
            + "|kg-(card|image|image-card|code-card|card-hascaption)");

    /** An image that is given at least this width fills the column of text, as it does in Markdown. */
    private static final int FULL_WIDTH = 580;

    private Elements() {}

    static Set<String> names(String names) {
        return Set.of(names.split("\\s+", -1));
    }

    static boolean isBlock(Node node) {
        return BLOCKS.contains(node.normalName());
    }

    static boolean holdsBlock(Node node) {
        return node.nodeStream().anyMatch(Elements::isBlock);
    }

    static boolean isEmbedded(Node node) {
        return EMBEDDED.contains(node.normalName());
    }

    static boolean holdsEmbedded(Node node) {
        return node.nodeStream().anyMatch(Elements::isEmbedded);
    }

    static boolean isBlank(Node node) {
        return node instanceof TextNode text && text.isBlank();
    }

    /** Whether the element has no attribute that reaches readers, other than those that the caller can express. */
    static boolean isPlain(Element element, String... expressed) {
        return element.attributesSize() == 0
                || Set.of(expressed).containsAll(shownAttributes(element).keySet());
    }

    static boolean isPlainImage(Element image) {
        Map<String, String> shown = shownAttributes(image);
        boolean isFullSize = image.hasClass("size-full")
                || (shown.containsKey("width")
                        ? Integer.parseInt(shown.get("width")) >= FULL_WIDTH
                        : !shown.containsKey("height"));
        shown.remove("class", "aligncenter");
        return isFullSize
                && shown.containsKey("src")
                && names("src alt title width height srcset sizes").containsAll(shown.keySet());
    }

    /** The attributes that the sanitiser keeps, without the classes that make no difference. */
    static Map<String, String> shownAttributes(Element element) {
        Map<String, String> shown = new HashMap<>();
        Element body = Document.createShell("https://blog.invalid/").body();
        Element copy = body.appendElement(element.normalName());
        copy.attributes().addAll(element.attributes());
        Element clean = Sanitiser.POSTS.clean(body).firstElementChild();
        if (clean != null) {
            for (Attribute attribute : clean.attributes()) {
                shown.put(attribute.getKey(), attribute.getValue());
            }
        }
        shown.computeIfPresent(
                "class",
                (name, classes) -> Arrays.stream(classes.split(" "))
                        .filter(NEUTRAL_CLASS.asMatchPredicate().negate())
                        .collect(Collectors.joining(" ")));
        shown.remove("class", "");
        shown.remove("title", "");
        shown.remove("dir", "ltr");
        return shown;
    }
}
