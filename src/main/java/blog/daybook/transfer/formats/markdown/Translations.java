package blog.daybook.transfer.formats.markdown;

import blog.daybook.transfer.io.Fields;
import java.util.Comparator;

/** Where a Hugo or Zola site keeps each of its languages, and where it served them. */
record Translations(Fields config) {

    /** The {@code contentDir} of a site or a language, with its slash; empty if it names none. */
    static String contentFolderIn(Fields settings) {
        return (settings.text("contentDir") + "/").replaceAll("/{2,}", "/").replaceFirst("^\\.?/", "");
    }

    String folderOf(String language) {
        return contentFolderIn(config.get("languages").get(language));
    }

    /** The language in whose own folder a file lies, or empty. */
    String languageOf(String name) {
        return config.get("languages").node().propertyNames().stream()
                .filter(language -> !folderOf(language).isEmpty() && name.startsWith(folderOf(language)))
                .max(Comparator.comparingInt(language -> folderOf(language).length()))
                .orElse("");
    }

    /** The prefix of the language's addresses, such as {@code /de}. */
    String prefixOf(String language) {
        String usual = config.text("defaultContentLanguage", "default_language");
        boolean atTheRoot = language.equalsIgnoreCase(usual.isEmpty() ? "en" : usual)
                && !config.isTrue("defaultContentLanguageInSubdir");
        return config.get("languages").node().has(language) && !atTheRoot ? "/" + language : "";
    }
}
