package blog.daybook.markup.sanitise;

import java.util.Locale;
import java.util.Map;
import org.jsoup.nodes.Element;

/** Replaces obsolete elements and attributes with their modern equivalents, which the sanitiser then keeps. */
final class ObsoleteHtml {

    private static final Map<String, String> RENAMED = Map.ofEntries(
            Map.entry("acronym", "abbr"),
            Map.entry("big", "span"),
            Map.entry("center", "div"),
            Map.entry("font", "span"),
            Map.entry("strike", "s"),
            Map.entry("tt", "code"),
            Map.entry("dir", "ul"),
            Map.entry("menu", "ul"),
            // Only the page's layout may have landmark elements.
            Map.entry("article", "div"),
            Map.entry("aside", "div"),
            Map.entry("footer", "div"),
            Map.entry("header", "div"),
            Map.entry("main", "div"),
            Map.entry("nav", "div"));

    private ObsoleteHtml() {}

    static void modernise(Element element) {
        if (element.nameIs("center")) {
            addStyle(element, "text-align", "center");
        }
        if (element.nameIs("font")) {
            addStyle(element, "color", element.attr("color"));
        }
        if (element.attributesSize() > 0) {
            moderniseAttributes(element);
        }
        String name = RENAMED.get(element.normalName());
        if (name != null) {
            element.tagName(name);
        }
    }

    private static void moderniseAttributes(Element element) {
        String align = element.attr("align").toLowerCase(Locale.ROOT);
        if (!align.isEmpty() && (element.nameIs("img") || element.nameIs("table"))) {
            element.addClass("align" + align);
        } else {
            addStyle(element, "text-align", align);
        }
        addStyle(element, "vertical-align", element.attr("valign"));
        addStyle(element, "background-color", element.attr("bgcolor"));
        if (element.attr("width").endsWith("%")) {
            addStyle(element, "width", element.attr("width"));
        }
        if (element.nameIs("a") && element.hasAttr("name") && !element.hasAttr("id")) {
            element.id(element.attr("name"));
        }
        if (element.nameIs("pre") && element.hasAttr("lang")) {
            element.addClass("language-" + element.attr("lang")).removeAttr("lang");
        }
    }

    private static void addStyle(Element element, String property, String value) {
        if (!value.isEmpty()) {
            element.attr("style", property + ":" + value + ";" + element.attr("style"));
        }
    }
}
