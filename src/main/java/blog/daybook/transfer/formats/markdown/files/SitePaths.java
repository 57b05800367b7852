package blog.daybook.transfer.formats.markdown.files;

import java.util.Arrays;
import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.AntPathMatcher;
import org.springframework.util.StringUtils;

/** Works with the paths and path patterns in a site's configuration. */
public final class SitePaths {

    private static final AntPathMatcher GLOBS = new AntPathMatcher();
    private static final Pattern ALTERNATIVES = Pattern.compile("\\{([^{}]*)}");
    private static final int MOST_ALTERNATIVES = 3;

    private SitePaths() {}

    /** A configured folder as a prefix of file names: with a slash at its end, and empty for the site's own folder. */
    public static String folder(String configured) {
        return StringUtils.cleanPath("/" + configured + "/")
                .replaceAll("/{2,}", "/")
                .replaceFirst("^/", "");
    }

    /** The path itself, and each folder above it. */
    public static Stream<String> upFrom(String path) {
        return Stream.iterate(
                path, rest -> !rest.isEmpty(), rest -> rest.substring(0, Math.max(0, rest.lastIndexOf('/'))));
    }

    /** Whether one of the globs matches the path or a folder above it. */
    public static boolean isCovered(String path, Collection<String> globs) {
        return globs.stream().anyMatch(glob -> upFrom(path).anyMatch(part -> matches(glob, part)));
    }

    public static boolean matches(String glob, String path) {
        String pattern = glob.replaceAll("^\\.?/|/$", "").replaceAll("(?<![^/])\\*\\*(?=[^/])", "**/*");
        // AntPathMatcher would read braces as a variable, or as a regular expression.
        return spellingsOf(pattern, MOST_ALTERNATIVES)
                .anyMatch(plain -> GLOBS.match(plain.replaceAll("[{}]", "?"), path));
    }

    private static Stream<String> spellingsOf(String glob, int depth) {
        Matcher group = ALTERNATIVES.matcher(glob);
        return depth > 0 && group.find()
                ? Arrays.stream(group.group(1).split(",", -1))
                        .flatMap(choice -> spellingsOf(
                                glob.substring(0, group.start()) + choice + glob.substring(group.end()), depth - 1))
                : Stream.of(glob);
    }

    public static boolean hasUnderscoredPart(String path) {
        return path.startsWith("_") || path.contains("/_");
    }
}
