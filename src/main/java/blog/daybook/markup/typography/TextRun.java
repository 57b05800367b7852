package blog.daybook.markup.typography;

import blog.daybook.markup.html.StoredTags;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * The text of one paragraph or the like, read across emphasis and links, in which single characters can be replaced.
 * Code, a formula, an address or an image counts as one {@link #OBJECT}, and is never changed.
 */
public final class TextRun {

    /** The language tag for what is not language. */
    public static final String NO_LANGUAGE = "zxx";

    static final char OBJECT = '\uFFFC';
    static final char LINE_BREAK = '\u2028';

    private static final Set<String> LITERAL = Set.of("pre", "code", "kbd", "samp", "var", "img");

    private final StringBuilder text = new StringBuilder();
    private final List<Piece> pieces = new ArrayList<>();
    private final NavigableMap<Integer, String> replacements = new TreeMap<>();
    private final String language;

    private TextRun(String language) {
        this.language = language;
    }

    /** Lets the editor replace characters in each run of the element, which is in this language unless it says so. */
    static void editAll(Element element, String language, Consumer<TextRun> editor) {
        TextRun run = new TextRun(element.hasAttr("lang") ? element.attr("lang") : language);
        run.collect(element, editor);
        if (!run.pieces.isEmpty()) {
            editor.accept(run);
            run.pieces.forEach(run::applyTo);
        }
    }

    String text() {
        return text.toString();
    }

    String language() {
        return language;
    }

    void replace(int start, int end, String replacement) {
        for (int at = start; at < end; at++) {
            replacements.put(at, at == start ? replacement : "");
        }
    }

    private void collect(Element parent, Consumer<TextRun> editor) {
        for (Node node = parent.firstChild(); node != null; node = node.nextSibling()) {
            if (node instanceof TextNode words) {
                pieces.add(new Piece(words, text.length()));
                text.append(words.getWholeText());
            } else if (node instanceof Element element && !element.hasClass("footnote-ref")) {
                boolean inline = StoredTags.isInline(element.normalName());
                if (isLiteral(element)) {
                    text.append(OBJECT);
                } else if (inline && !element.hasAttr("lang")) {
                    collect(element, editor);
                } else {
                    editAll(element, language, editor);
                    text.append(inline ? OBJECT : LINE_BREAK);
                }
            }
        }
    }

    private static boolean isLiteral(Element element) {
        return LITERAL.contains(element.normalName())
                || element.hasAttr("data-formula")
                || element.attr("lang").equals(NO_LANGUAGE);
    }

    private void applyTo(Piece piece) {
        int end = piece.start() + piece.node().getWholeText().length();
        Map<Integer, String> within = replacements.subMap(piece.start(), end);
        if (within.isEmpty()) {
            return;
        }
        StringBuilder edited = new StringBuilder();
        int done = piece.start();
        for (Map.Entry<Integer, String> replacement : within.entrySet()) {
            edited.append(text, done, replacement.getKey()).append(replacement.getValue());
            done = replacement.getKey() + 1;
        }
        piece.node().text(edited.append(text, done, end).toString());
    }

    private record Piece(TextNode node, int start) {}
}
