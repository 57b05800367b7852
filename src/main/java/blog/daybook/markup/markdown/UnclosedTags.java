package blog.daybook.markup.markdown;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;

/**
 * Escapes an unclosed tag that prose only mentions, such as a title or script tag. It would otherwise hide the rest of
 * the post.
 */
final class UnclosedTags {

    private static final Pattern HIDES_WHAT_FOLLOWS = Pattern.compile(
            "<(/?)(title|textarea|style|xmp|iframe|noembed|noframes|script|plaintext|template|select|svg)(?=[\\s/>])",
            Pattern.CASE_INSENSITIVE);

    private UnclosedTags() {}

    static Node escape(Node document) {
        Set<String> closed = new HashSet<>();
        rewriteHtml(document, (tag, opensBlock) -> {
            if (!tag.group(1).isEmpty()) {
                closed.add(name(tag));
            }
            return tag.group();
        });
        rewriteHtml(
                document,
                (tag, opensBlock) -> opensBlock || closed.contains(name(tag)) ? tag.group() : "&lt;" + tag.group(2));
        return document;
    }

    private static String name(MatchResult tag) {
        return tag.group(2).toLowerCase(Locale.ROOT);
    }

    private static void rewriteHtml(Node document, BiFunction<MatchResult, Boolean, String> rewrite) {
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(HtmlBlock html) {
                html.setLiteral(HIDES_WHAT_FOLLOWS
                        .matcher(html.getLiteral())
                        .replaceAll(tag -> rewrite.apply(tag, tag.start() == 0)));
            }

            @Override
            public void visit(HtmlInline html) {
                html.setLiteral(
                        HIDES_WHAT_FOLLOWS.matcher(html.getLiteral()).replaceAll(tag -> rewrite.apply(tag, false)));
            }
        });
    }
}
