package blog.daybook.newsletter.message;

import static java.util.Map.entry;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Gives each element its style in an attribute, because many mail programs drop style sheets. */
final class InlineStyles {

    private static final String SANS = "font-family:'Segoe UI',Helvetica,Arial,sans-serif;";
    private static final String MONO = "font-family:Menlo,Consolas,monospace;";
    private static final String SOFT = "color:#67615a;";
    private static final String WASH = "background:#f4f1ec;";
    private static final String BLOCK = "margin:0 0 1em;";
    private static final String HEADING = SANS + "line-height:1.25;margin:1.6em 0 .5em;";

    private static final Set<String> KEPT_ATTRIBUTES = Set.of(
            "href", "src", "alt", "width", "lang", "dir", "colspan", "rowspan", "scope", "start", "type", "value");

    /** The author's other styles place things on a wide page, and would break a narrow one. */
    private static final Pattern KEPT_STYLE = Pattern.compile(
            "(color|background(-color)?|text-(align|decoration)|font-(weight|style)|list-style-type): .*");

    private final List<Map.Entry<String, String>> frameRules;
    private final List<Map.Entry<String, String>> textRules;

    InlineStyles(String accent) {
        String link = "color:" + readableOnWhite(accent) + ";";
        frameRules = List.of(
                entry("body", "margin:0;padding:0;background:#fff;"),
                entry(
                        ".sheet",
                        "max-width:" + MailContent.COLUMN + "px;margin:0 auto;padding:28px 20px;color:#1f1c19;"
                                + "font:18px/1.6 Georgia,serif;overflow-wrap:break-word;"),
                entry(".masthead", SANS + "margin:0 0 24px;font-size:16px;font-weight:700;"),
                entry(".blog", link + "text-decoration:none;"),
                entry("h1", SANS + "margin:0 0 8px;font-size:30px;line-height:1.2;"),
                entry(".title", "color:#1f1c19;text-decoration:none;"),
                entry(".byline", SANS + SOFT + "margin:0 0 28px;font-size:14px;"),
                entry(
                        ".button",
                        SANS + "display:inline-block;padding:10px 22px;border-radius:6px;color:#fff;" + "background:"
                                + readableOnWhite(accent) + ";font-weight:700;text-decoration:none;"),
                entry(".footer", SANS + SOFT + "margin-top:40px;border-top:1px solid #e5e0d8;font-size:14px;"),
                entry(".footer a", SOFT));
        textRules = List.of(
                entry("p, ul, ol, dl, .figure, .details", BLOCK),
                entry("ul, ol", "padding:0 1.4em;"),
                entry("h1, h2", HEADING + "font-size:23px;"),
                entry("h3, h4, h5, h6", HEADING + "font-size:19px;"),
                entry("a", link),
                entry("img", "max-width:100%;height:auto;border:0;"),
                entry(".figcaption, caption", SANS + SOFT + "font-size:14px;text-align:center;"),
                entry(".photo, .row > *", "display:block;text-align:center;" + BLOCK),
                entry(".summary, .callout-title, dt", "font-weight:700;"),
                entry("blockquote", BLOCK + SOFT + "padding-left:1em;border-left:3px solid #e5e0d8;"),
                entry(".callout", BLOCK + WASH + "padding:1em 1em 1px;"),
                entry(
                        "pre, .display-formula",
                        BLOCK + WASH + MONO + "display:block;padding:12px;font-size:13px;"
                                + "line-height:1.5;white-space:pre-wrap;direction:ltr;"),
                entry("code:not(pre code, .display-formula), kbd", WASH + MONO + "font-size:.8em;"),
                entry("pre .k", link),
                entry("pre .s, pre .ins", "color:#1d6b3c;"),
                entry("pre .c", SOFT),
                entry("pre .del", "color:#b3261e;"),
                entry(".table-scroll", BLOCK + "overflow-x:auto;"),
                entry("table", SANS + "border-collapse:collapse;font-size:15px;"),
                entry("th, td", "padding:4px 8px;border:1px solid #e5e0d8;"),
                entry("hr", "margin:2em 0;border:0;border-top:1px solid #e5e0d8;"),
                entry(".player", SANS + WASH + "display:block;padding:20px;text-align:center;"),
                entry(".footnotes", "font-size:15px;"));
    }

    /** Styles the frame and the post apart, so that no class in a post means anything to the frame, and then joins them. */
    void apply(Document frame, Element placeForText, Element text) {
        apply(frame.body(), frameRules);
        apply(text, textRules);
        placeForText.appendChildren(List.copyOf(text.childNodes()));
    }

    private static void apply(Element root, List<Map.Entry<String, String>> rules) {
        IdentityHashMap<Element, String> styles = new IdentityHashMap<>();
        rules.forEach(rule ->
                root.select(rule.getKey()).forEach(element -> styles.merge(element, rule.getValue(), String::concat)));
        for (Element element : root.getAllElements()) {
            String style = styles.getOrDefault(element, "") + keptOf(element.attr("style"));
            element.attributes().asList().stream()
                    .map(Attribute::getKey)
                    .filter(name -> !KEPT_ATTRIBUTES.contains(name))
                    .forEach(element::removeAttr);
            if (!style.isEmpty()) {
                element.attr("style", style);
            }
        }
        root.select("span").stream().filter(span -> span.attributesSize() == 0).forEach(Element::unwrap);
    }

    private static String keptOf(String style) {
        return Stream.of(style.split("; "))
                .filter(KEPT_STYLE.asMatchPredicate())
                .collect(Collectors.joining(";"));
    }

    /** The blog's pages darken a pale accent with CSS that mail programs lack. */
    private static String readableOnWhite(String accent) {
        int colour = Integer.parseInt((accent.matches("#\\p{XDigit}{6}") ? accent : "#b4451f").substring(1), 16);
        int red = colour >> 16;
        int green = (colour >> 8) & 0xff;
        int blue = colour & 0xff;
        double brightness = Math.sqrt(0.21 * red * red + 0.72 * green * green + 0.07 * blue * blue);
        double factor = Math.min(1, 112 / Math.max(1, brightness));
        return "#%02x%02x%02x".formatted((int) (red * factor), (int) (green * factor), (int) (blue * factor));
    }
}
