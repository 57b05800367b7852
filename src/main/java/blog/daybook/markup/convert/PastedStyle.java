package blog.daybook.markup.convert;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/**
 * The formatting that pasted text inherits from tags and styles. A style wins over its tag: Google Docs wraps a whole
 * document in a {@code b} whose weight is normal.
 *
 * @param script "sub", "sup" or empty
 */
record PastedStyle(boolean bold, boolean italic, boolean struck, boolean code, String script) {

    static final PastedStyle NONE = new PastedStyle(false, false, false, false, "");

    private static final Pattern MONOSPACE =
            Pattern.compile("^[^,]*(\\bmono|mono\\b|courier|consol|menlo|monaco|\\bcode\\b)|monospace");

    PastedStyle within(Element element) {
        String weight = property(element, "font-weight");
        String slant = property(element, "font-style");
        String lines = property(element, "text-decoration") + property(element, "text-decoration-line");
        String position = element.is("sub, sup") ? element.normalName() : property(element, "vertical-align");
        return new PastedStyle(
                weight.matches("|inherit") ? bold || element.is("b, strong, dt") : weight.matches("bold.*|[6-9]00"),
                slant.matches("|inherit") ? italic || element.is("i, em") : slant.matches("italic|oblique.*"),
                struck || element.is("s, del, strike") || lines.contains("line-through"),
                element.is("code, tt, kbd, samp") || (fontOf(element).isEmpty() ? code : isMonospace(element)),
                position.matches("sub|sup|super") && !element.nameIs("img") ? position.substring(0, 3) : script);
    }

    /** Adds the text to the parent, inside the elements that mean this formatting. */
    void write(String text, Element parent) {
        Element inner = parent;
        if (bold && parent.closest("h1, h2, h3, h4, h5, h6, th") == null) {
            inner = inner.appendElement("strong");
        }
        inner = italic ? inner.appendElement("em") : inner;
        inner = struck ? inner.appendElement("del") : inner;
        inner = script.isEmpty() ? inner : inner.appendElement(script);
        inner = code ? inner.appendElement("code") : inner;
        inner.appendText(text);
    }

    static boolean isMonospace(Element element) {
        return MONOSPACE.matcher(fontOf(element)).find();
    }

    static String fontOf(Element element) {
        return property(element, "font-family") + element.attr("face").toLowerCase(Locale.ROOT);
    }

    /** The value of one property in the element's own style, in lower case, or empty. */
    static String property(Element element, String name) {
        String value = "";
        for (String declaration : element.attr("style").toLowerCase(Locale.ROOT).split(";", -1)) {
            String[] parts = declaration.split(":", 2);
            if (parts.length == 2 && parts[0].strip().equals(name)) {
                value = parts[1].replace("!important", "").strip();
            }
        }
        return value;
    }
}
