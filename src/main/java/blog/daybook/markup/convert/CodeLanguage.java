package blog.daybook.markup.convert;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Finds the language of a code block in the classes that highlighters put on it, in it or around it. */
final class CodeLanguage {

    private static final Pattern CLASS =
            Pattern.compile("\\b(?:lang(?:uage)?-|brush: ?|highlight-source-)([\\w+#-]{1,30})");

    private CodeLanguage() {}

    static String of(Element pre) {
        Element parent = pre.parent();
        String classes = pre.select("code").attr("class") + " " + pre.className()
                + (pre.hasAttr("lang") ? " language-" + pre.attr("lang") : "")
                + (parent == null ? "" : " " + parent.className());
        Matcher found = CLASS.matcher(classes);
        String language = found.find() ? found.group(1).toLowerCase(Locale.ROOT) : "";
        // A fence that is named "math" would be typeset.
        return language.equals("math") ? "latex" : language;
    }
}
