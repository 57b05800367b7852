package blog.daybook.transfer.formats.markdown.syntax;

import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The shortcodes that a Hugo site or its theme defines. Their templates are never run, but show what they are for. */
public record OwnShortcodes(Map<String, Purpose> purposes) {

    private static final Pattern TEMPLATE = Pattern.compile("(?:themes/[^/]+/)?layouts/_?shortcodes/([\\w-]+)\\.html");
    private static final Pattern REMARK = Pattern.compile("(?s)\\{\\{-? ?/\\*.*?\\*/ ?-?}}");
    private static final Pattern UNUSED_TEXT =
            Pattern.compile("\\{\\{-?\\s*+(?:if\\s++|\\$\\w++\\s*+:=\\s*+)\\.Inner\\s*+-?}}");
    private static final Pattern SHOWS_CODE =
            Pattern.compile("(?i)\\b(transform\\.)?highlight\\s++[(.$]|\\|\\s*+highlight\\b|<pre\\b|```");

    /** What a shortcode does with the text that it encloses. */
    enum Purpose {
        SHOWS_CODE,
        SHOWS_TEXT,
        HIDES_TEXT
    }

    /** The site's own templates come first by name, and so win over its theme's. */
    static OwnShortcodes of(SiteFiles site) {
        Map<String, Purpose> purposes = new TreeMap<>();
        site.names().stream().map(TEMPLATE::matcher).filter(Matcher::matches).forEach(name -> {
            String template = site.text(name.group());
            if (template.contains(".Inner")) {
                purposes.putIfAbsent(
                        name.group(1), purposeOf(REMARK.matcher(template).replaceAll("")));
            }
        });
        return new OwnShortcodes(purposes);
    }

    private static Purpose purposeOf(String template) {
        String rest = UNUSED_TEXT.matcher(template).replaceAll("");
        if (!rest.contains(".Inner") && !rest.contains("$")) {
            return Purpose.HIDES_TEXT;
        }
        return SHOWS_CODE.matcher(template).find() ? Purpose.SHOWS_CODE : Purpose.SHOWS_TEXT;
    }
}
