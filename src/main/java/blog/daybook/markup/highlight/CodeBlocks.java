package blog.daybook.markup.highlight;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Finds each code block's language and colours it. */
public final class CodeBlocks {

    /** At most this many characters of code are coloured in one text. Further code is shown plain. */
    private static final int BUDGET = 100_000;

    private static final String PREFIX = "language-";
    private static final Pattern MARKER_LINE =
            Pattern.compile("(?::::|#!)([\\w+#-]{1,30})(?: +hl_lines=.*)?[ \\t]*\\n");
    private static final Pattern SHEBANG = Pattern.compile("#! ?/(?:[\\w.-]++/)*+(?:env +(?:-S +)?)?([a-z]{1,30})");

    private CodeBlocks() {}

    public static void highlight(Element body) {
        int budget = BUDGET;
        for (Element pre : body.getElementsByTag("pre")) {
            pre.attr("tabindex", "0");
            Element code = codeOf(pre);
            if (code == null) {
                continue;
            }
            String source = code.wholeText();
            String language = languageOf(code).or(() -> languageOf(pre)).orElse("");
            Matcher marker = MARKER_LINE.matcher(source);
            Matcher shebang = SHEBANG.matcher(source);
            if (language.isEmpty() && marker.lookingAt()) {
                language = marker.group(1).toLowerCase(Locale.ROOT);
                source = source.substring(marker.end());
                code.empty().appendText(source);
            } else if (language.isEmpty() && shebang.lookingAt()) {
                language = shebang.group(1);
            }
            pre.attr("class", "code");
            if (!language.isEmpty()) {
                code.attr("class", PREFIX + language);
                if (source.length() <= budget && code.select("a").isEmpty()) {
                    budget -= source.length();
                    colour(code, source, language);
                }
            }
        }
    }

    /** Returns null for preformatted text that is not code, such as verse. */
    private static @Nullable Element codeOf(Element pre) {
        Element first = pre.firstElementChild();
        if (first != null
                && first.nameIs("code")
                && pre.childrenSize() == 1
                && pre.ownText().isBlank()) {
            return first;
        }
        if (languageOf(pre).isEmpty()) {
            return null;
        }
        String source = pre.wholeText();
        return pre.empty().appendElement("code").appendText(source);
    }

    private static Optional<String> languageOf(Element element) {
        return Optional.of(element.className())
                .filter(name -> name.startsWith(PREFIX))
                .map(name -> name.substring(PREFIX.length()));
    }

    private static void colour(Element code, String source, String language) {
        CodeLanguages.lexerFor(language).ifPresent(lexer -> {
            code.empty();
            int done = 0;
            for (Lexer.Span span : lexer.spans(source)) {
                if (span.start() > done) {
                    code.appendText(source.substring(done, span.start()));
                }
                code.appendElement("span")
                        .attr("class", span.kind())
                        .appendText(source.substring(span.start(), span.end()));
                done = span.end();
            }
            code.appendText(source.substring(done));
        });
    }
}
