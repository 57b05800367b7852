package blog.daybook.markup.formulas;

import blog.daybook.markup.html.Characters;
import blog.daybook.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Checks what KaTeX wrote. It bypasses the sanitiser, so it may only hold what draws a formula. */
final class KatexOutput {

    private static final Set<String> ELEMENTS = names("""
            span svg path line math semantics annotation mrow mi mn mo mtext mspace msup msub msubsup mover munder
            munderover mfrac mroot msqrt mtable mtr mtd mlabeledtr menclose mstyle mpadded mphantom""");
    private static final Set<String> ATTRIBUTES = names("""
            class style aria-hidden xmlns d viewbox preserveaspectratio x1 x2 y1 y2 stroke-width width height depth
            accent accentunder columnalign columnlines columnspacing display displaystyle encoding fence largeop
            linebreak linethickness lspace mathbackground mathcolor mathsize mathvariant maxsize minsize notation
            rowlines rowspacing rspace scriptlevel separator stretchy valign voffset""");

    /** Without brackets and backslashes a style cannot load anything. */
    private static final Pattern STYLE = Pattern.compile("(?!.*(?:fixed|sticky))[\\w\\s:;.%#+-]*");

    private KatexOutput() {}

    static Typeset check(String html, String tex, int instructions) {
        Document document = Jsoup.parseBodyFragment(Characters.writable(html));
        document.outputSettings().prettyPrint(false);
        Element body = document.body();
        for (Element element : body.select("body *")) {
            if (!ELEMENTS.contains(element.normalName())
                    || !element.attributes().asList().stream().allMatch(KatexOutput::isHarmless)) {
                return Typeset.failed(
                        Problem.WRONG, "This use of <" + element.normalName() + "> is not allowed", instructions);
            }
        }
        if (body.selectFirst(".katex-html .base") == null) {
            return new Typeset("", "", null, instructions);
        }
        Element math = body.expectFirst("math");
        String text = Text.line(textOf(math));
        math.attr("alttext", text).expectFirst("annotation").text(tex);
        return new Typeset(body.html(), text, null, instructions);
    }

    private static boolean isHarmless(Attribute attribute) {
        String name = attribute.getKey().toLowerCase(Locale.ROOT);
        return ATTRIBUTES.contains(name)
                && (!name.equals("style") || STYLE.matcher(attribute.getValue()).matches());
    }

    /** Writes MathML on one line, as in {@code E=mc^2}, for summaries, anchors and search. */
    private static String textOf(Element math) {
        List<String> parts = math.children().stream().map(KatexOutput::textOf).toList();
        return switch (math.normalName()) {
            case "annotation", "mphantom" -> "";
            case "mspace" -> " ";
            case "mi", "mn", "mo", "mtext" -> math.ownText().replace('\u2061', ' ') + String.join("", parts);
            case "msup" -> joined(parts, "^");
            case "msub", "munder" -> joined(parts, "_");
            case "msubsup", "munderover" -> joined(parts, "_", "^");
            case "mfrac" -> grouped(parts.get(0)) + "/" + grouped(parts.get(parts.size() - 1));
            case "msqrt" -> "√" + grouped(String.join("", parts));
            case "mroot" -> grouped(parts.get(0)) + "^(1/" + parts.get(parts.size() - 1) + ")";
            case "mtr" -> String.join(" ", parts).strip();
            case "mtable" -> String.join("; ", parts);
            default -> String.join("", parts);
        };
    }

    private static String joined(List<String> parts, String... signs) {
        StringBuilder text = new StringBuilder(parts.get(0).strip());
        for (int at = 1; at < parts.size() && at <= signs.length; at++) {
            text.append(signs[at - 1]).append(grouped(parts.get(at)));
        }
        return text.toString();
    }

    private static String grouped(String text) {
        return Text.length(text) <= 1 || text.chars().allMatch(Character::isDigit) ? text : "(" + text + ")";
    }

    private static Set<String> names(String names) {
        return Set.of(names.split("\\s+"));
    }
}
