package blog.daybook.markup.formulas;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * The formulas of one post. In the tree, each is a placeholder with the formula as plain text, which is what summaries
 * and anchors need. The typeset HTML has dozens of elements for each, and goes in after the tree has been serialised.
 */
public final class Formulas {

    /** A {@code math} fence has this class too, and is displayed because it stands in a {@code pre}. */
    static final String INLINE_CLASS = "language-math";

    static final String DISPLAY_CLASS = "language-math-display";

    private static final Pattern PLACEHOLDER = Pattern.compile("<span data-formula=\"(\\d+)\">[^<]*</span>");
    private static final Set<String> LITERAL = Set.of("pre", "code", "kbd", "samp");

    private final List<String> typeset = new ArrayList<>();

    private Formulas() {}

    /** The body must have been sanitised, which removes data attributes, so that no author can forge a placeholder. */
    public static Formulas typeset(Element body, boolean singleDollars) {
        findInText(body, singleDollars);
        Formulas formulas = new Formulas();
        List<Element> sources = body.select("code." + INLINE_CLASS + ", code." + DISPLAY_CLASS);
        if (!sources.isEmpty()) {
            Typesetter typesetter = new Typesetter();
            sources.stream()
                    .filter(code -> code.childrenSize() == 0)
                    .forEach(code -> formulas.replace(code, typesetter));
        }
        return formulas;
    }

    /** Puts the typeset formulas into HTML that was serialised from the body, or from a part of it. */
    public String fillIn(String html) {
        return typeset.isEmpty()
                ? html
                : PLACEHOLDER
                        .matcher(html)
                        .replaceAll(found -> Matcher.quoteReplacement(typeset.get(Integer.parseInt(found.group(1)))));
    }

    /** Finds the formulas that were written in HTML. Those in Markdown are code elements already. */
    private static void findInText(Element parent, boolean singleDollars) {
        List<Node> children = new ArrayList<>(parent.childNodeSize());
        for (Node child : parent.childNodes()) {
            if (child instanceof TextNode text && text.getWholeText().contains("$")) {
                split(text, singleDollars, children);
                continue;
            }
            if (child instanceof Element element && !LITERAL.contains(element.normalName())) {
                findInText(element, singleDollars);
            }
            children.add(child);
        }
        if (children.size() > parent.childNodeSize()) {
            parent.empty().appendChildren(children);
        }
    }

    private static void split(TextNode node, boolean singleDollars, List<Node> parts) {
        String text = node.getWholeText();
        int done = 0;
        for (int at = text.indexOf('$'); at >= 0; at = text.indexOf('$', Math.max(at + 1, done))) {
            DollarFormula formula = DollarFormula.at(text, at, singleDollars).orElse(null);
            if (formula != null) {
                parts.add(new TextNode(text.substring(done, at)));
                parts.add(new Element("code").addClass(formula.codeClass()).text(formula.tex()));
                done = formula.end();
            }
        }
        parts.add(done == 0 ? node : new TextNode(text.substring(done)));
    }

    private void replace(Element code, Typesetter typesetter) {
        Element parent = requireNonNull(code.parent());
        boolean fenced = parent.nameIs("pre") && parent.childNodeSize() == 1;
        boolean display = fenced || code.hasClass(DISPLAY_CLASS);
        Typeset result =
                typesetter.typeset(code.wholeText().replace('\u00A0', ' ').strip(), display);
        if (result.problem() != null) {
            code.clearAttributes()
                    .addClass("formula-error")
                    .attr("data-problem", result.problem().name())
                    .attr("data-explanation", result.text());
            return;
        }
        if (fenced) {
            parent.tagName("p").removeAttr("class");
        }
        code.clearAttributes()
                .tagName("span")
                .attr("data-formula", String.valueOf(typeset.size()))
                .text(result.text());
        typeset.add(result.html().isEmpty() ? "" : StoredFormulas.wrap(result.html(), display));
    }
}
