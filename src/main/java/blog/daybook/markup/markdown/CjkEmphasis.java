package blog.daybook.markup.markdown;

import blog.daybook.markup.html.Characters;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;

/**
 * Lets emphasis begin or end at punctuation in Chinese, Japanese and Korean. CommonMark wants a space on the other side
 * of the asterisks then, which those languages do not write. The parser has no setting for this, so a marker that it
 * takes for a letter is put between the punctuation and the asterisks, and removed after parsing.
 */
final class CjkEmphasis extends AbstractVisitor {

    /** A non-character, which no stored HTML may hold anyway. */
    private static final String MARKER = "\uFDD0";

    private static final Pattern DELIMITERS = Pattern.compile("\\*++|(?<!~)~~(?!~)");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\p{P}\\p{S}&&[^\\\\*_~]]");

    private CjkEmphasis() {}

    static String mark(String source) {
        return DELIMITERS.matcher(source).replaceAll(run -> {
            if (run.start() == 0 || run.end() == source.length()) {
                return run.group();
            }
            int before = source.codePointBefore(run.start());
            int after = source.codePointAt(run.end());
            if (!isCjk(before) && !isCjk(after)) {
                return run.group();
            }
            if (isPunctuation(before) && Character.isLetterOrDigit(after)) {
                return MARKER + run.group();
            }
            return Character.isLetterOrDigit(before) && isPunctuation(after) ? run.group() + MARKER : run.group();
        });
    }

    /** Removes the markers from what becomes an address, where they would be percent-encoded. */
    static Node unmark(Node document) {
        document.accept(new CjkEmphasis());
        return document;
    }

    @Override
    public void visit(Text text) {
        text.setLiteral(text.getLiteral().replace(MARKER, ""));
    }

    @Override
    public void visit(Link link) {
        link.setDestination(link.getDestination().replace(MARKER, ""));
        visitChildren(link);
    }

    @Override
    public void visit(Image image) {
        image.setDestination(image.getDestination().replace(MARKER, ""));
        visitChildren(image);
    }

    private static boolean isCjk(int character) {
        return Characters.isChineseOrJapanese(character)
                || Character.UnicodeScript.of(character) == Character.UnicodeScript.HANGUL;
    }

    private static boolean isPunctuation(int character) {
        return PUNCTUATION.matcher(Character.toString(character)).matches();
    }
}
