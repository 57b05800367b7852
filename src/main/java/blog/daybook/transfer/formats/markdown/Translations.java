package blog.daybook.transfer.formats.markdown;

import blog.daybook.text.Text;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** Finds the files that are one post in several languages, and chooses the original among them. */
final class Translations {

    private static final Pattern LANGUAGE_FOLDER = Pattern.compile("(?<![^/])(([a-z]{2})(?:-[a-zA-Z]{2,4})?)/");
    private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());

    private final String siteLanguage;
    private final MultiValueMap<String, Version> byPost = new LinkedMultiValueMap<>();
    private final Map<String, String> postOfFile = new HashMap<>();

    record Version(String sitePath, String key, String language, String slug, boolean isPublic) {}

    Translations(String siteLanguage) {
        this.siteLanguage = siteLanguage.isEmpty() ? "en" : siteLanguage;
    }

    void add(PostFile file, boolean isPublic) {
        String stated = file.fields().text("translationKey", "translation_key", "lang-ref", "ref");
        String post = !stated.isEmpty()
                ? "key " + stated
                : "path "
                        + LANGUAGE_FOLDER
                                .matcher(file.route())
                                .replaceFirst(folder -> isLanguageOf(file, folder) ? "" : "$0");
        String language = file.language().isEmpty() ? siteLanguage : file.language();
        byPost.add(post, new Version(file.sitePath(), EntryFactory.keyOf(file), language, file.slug(), isPublic));
        postOfFile.put(file.sitePath(), post);
    }

    private static boolean isLanguageOf(PostFile file, MatchResult folder) {
        return LANGUAGES.contains(folder.group(2)) && Text.key(file.language()).startsWith(folder.group(2));
    }

    /**
     * The original is the public version in the site's language, or else the first public one. It is absent if this file
     * is the original, or has its language.
     */
    Optional<Version> originalOf(PostFile file) {
        List<Version> versions = byPost.getOrDefault(postOfFile.getOrDefault(file.sitePath(), ""), List.of());
        return versions.stream()
                .filter(Version::isPublic)
                .min(Comparator.comparing(version -> !version.language().regionMatches(true, 0, siteLanguage, 0, 2)))
                .filter(original -> versions.stream()
                        .anyMatch(version -> version.sitePath().equals(file.sitePath())
                                && !version.language().equalsIgnoreCase(original.language())));
    }
}
