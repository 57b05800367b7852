package blog.daybook.transfer.formats.markdown.rules;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.transfer.formats.markdown.files.PostFile;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;

/** Turns the templates that Eleventy allows in a permalink into patterns, as far as they only read and slugify values. */
public final class EleventyPermalink {

    private static final Pattern EXPRESSION = Pattern.compile("\\{\\{([^{}]*+)}}|\\$\\{([^{}]*+)}");
    private static final Pattern ADDRESS_IN_CODE = Pattern.compile("\"([^\"]*\\$\\{[^\"]*)\"");
    private static final Pattern SLUGIFY_CALL = Pattern.compile("(?:this\\.)?slugify\\(([\\w.]+)\\)");
    private static final Pattern DATE_FILTER = Pattern.compile("date: ?['\"](%[^'\"]*)['\"]");
    private static final String UNKNOWN = "\0";

    private EleventyPermalink() {}

    public static Optional<String> patternOf(String template, PostFile file) {
        String pattern = EXPRESSION
                .matcher(template)
                .replaceAll(found ->
                        Matcher.quoteReplacement(valueOf(requireNonNullElse(found.group(1), found.group(2)), file)));
        return Optional.of(pattern).filter(filled -> !filled.contains(UNKNOWN) && !filled.contains("{%"));
    }

    /** A function is understood if it has just one template string. */
    public static Optional<String> patternInCode(String code, PostFile file) {
        List<String> templates = ADDRESS_IN_CODE
                .matcher(code)
                .results()
                .map(found -> found.group(1))
                .toList();
        return templates.size() == 1 ? patternOf(templates.get(0), file) : Optional.empty();
    }

    private static String valueOf(String expression, PostFile file) {
        String[] parts = SLUGIFY_CALL
                .matcher(expression)
                .replaceFirst("$1|slugify")
                .strip()
                .split("\\s*\\|\\s*", -1);
        String variable = parts[0].replaceFirst("^data\\.", "");
        if (variable.matches("(page\\.)?date") && parts.length == 2) {
            Matcher date = DATE_FILTER.matcher(parts[1]);
            return date.matches() ? Permalink.ofStrftime(date.group(1)) : UNKNOWN;
        }
        String value = switch (variable) {
            case "page.fileSlug" -> file.undatedStem();
            case "page.filePathStem" ->
                "/"
                        + StringUtils.stripFilenameExtension(file.name())
                                .replaceFirst("\\d{4}-\\d\\d-\\d\\d-(?=[^/]*$)", "");
            default -> file.fields().text(variable);
        };
        if (value.isEmpty() || !Arrays.stream(parts).skip(1).allMatch(filter -> filter.matches("slug(ify)?"))) {
            return UNKNOWN;
        }
        return parts.length == 1 ? value : slugify(value);
    }

    /** Eleventy spells out an ampersand, and keeps the "s" or "t" after an apostrophe with its word. */
    private static String slugify(String text) {
        return Slugs.hyphenated(text.replace("&", " and ")
                .replaceAll("['’]([st])\\b", "$1")
                .replace("ä", "ae")
                .replace("ö", "oe")
                .replace("ü", "ue")
                .replace("Ä", "Ae")
                .replace("Ö", "Oe")
                .replace("Ü", "Ue"));
    }
}
