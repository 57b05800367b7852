package blog.daybook.markup.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;

/**
 * Links bare addresses by the rules of GitHub Flavored Markdown. The extension of commonmark-java ends an address
 * differently.
 */
final class Autolinks extends AbstractVisitor {

    /** Chinese and Japanese put no space after an address, so their punctuation ends it too. */
    private static final Pattern ADDRESS = Pattern.compile("(?<![\\w.+@/-])(?:"
            + "(?<start>(?i:https?://|ftp://|www\\.))[\\p{L}\\p{N}][^\\s<>\"“”\\u00A0\\u3000-\\u3011\\uFF01-\\uFF1F]*+"
            + "|[\\w.+-]++@[\\w-]++(?:\\.[\\w-]++)++(?<![-_]))");

    private static final Pattern ENTITY = Pattern.compile("&[a-zA-Z0-9]{1,30};$");
    private static final Pattern HTML_LINK = Pattern.compile("(?i)<(/?)(?:a|code)[\\s>]");
    private static final String TRAILING = "?!.,:;*_~'’…";

    private boolean inHtmlLinkOrCode;

    private Autolinks() {}

    static Node link(Node document) {
        document.accept(new Autolinks());
        return document;
    }

    @Override
    public void visit(Link link) {}

    @Override
    public void visit(HtmlInline html) {
        Matcher tag = HTML_LINK.matcher(html.getLiteral());
        if (tag.lookingAt()) {
            inHtmlLinkOrCode = tag.group(1).isEmpty();
        }
    }

    @Override
    public void visit(Text node) {
        String text = node.getLiteral();
        if (inHtmlLinkOrCode || !(text.contains("://") || text.contains("ww.") || text.contains("@"))) {
            return;
        }
        int done = 0;
        for (Matcher found = ADDRESS.matcher(text); found.find(); ) {
            String start = found.group("start");
            String address = start == null ? found.group() : trimmed(found.group());
            String scheme = start == null ? "mailto:" : start.endsWith("/") ? "" : "http://";
            Link link = new Link(scheme + address, null);
            link.appendChild(new Text(address));
            node.insertBefore(new Text(text.substring(done, found.start())));
            node.insertBefore(link);
            done = found.start() + address.length();
        }
        node.setLiteral(text.substring(done));
    }

    private static String trimmed(String address) {
        long unopened = count(address, ')') - count(address, '(');
        long unopenedSquare = count(address, ']') - count(address, '[');
        int end = address.length();
        while (true) {
            char last = address.charAt(end - 1);
            Matcher entity = ENTITY.matcher(address).region(Math.max(0, end - 32), end);
            if (last == ';' && entity.find()) {
                end = entity.start();
            } else if (TRAILING.indexOf(last) >= 0
                    || (last == ')' && unopened-- > 0)
                    || (last == ']' && unopenedSquare-- > 0)) {
                end--;
            } else {
                return address.substring(0, end);
            }
        }
    }

    private static long count(String text, char wanted) {
        return text.chars().filter(character -> character == wanted).count();
    }
}
