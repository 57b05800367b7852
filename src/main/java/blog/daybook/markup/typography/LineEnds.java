package blog.daybook.markup.typography;

import blog.daybook.markup.html.Characters;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Joins the lines of Chinese and Japanese, which have no spaces. Browsers would show a line end as one. */
public final class LineEnds {

    private static final Pattern LINE_END =
            Pattern.compile("(?<=[^\\x00-\\x7F])[ \\t]*+\\r?\\n[ \\t]*+(?=[^\\x00-\\x7F])");
    private static final String SHARED_PUNCTUATION = "“”‘’…—";

    private LineEnds() {}

    public static void join(Element body) {
        TextRun.editAll(body, "", run -> {
            String text = run.text();
            if (text.indexOf('\n') < 0) {
                return;
            }
            for (Matcher end = LINE_END.matcher(text); end.find(); ) {
                if (needsNoSpace(text.codePointBefore(end.start()), text.codePointAt(end.end()))) {
                    run.replace(end.start(), end.end(), "");
                }
            }
        });
    }

    private static boolean needsNoSpace(int before, int after) {
        return Characters.isChineseOrJapanese(before)
                ? Characters.isChineseOrJapanese(after) || SHARED_PUNCTUATION.indexOf(after) >= 0
                : Characters.isChineseOrJapanese(after) && SHARED_PUNCTUATION.indexOf(before) >= 0;
    }
}
