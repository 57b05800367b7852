package blog.daybook.reading.post;

import blog.daybook.posts.Article;
import blog.daybook.posts.queries.PublicTranslations;
import blog.daybook.posts.queries.PublicTranslations.Version;
import blog.daybook.reading.PostViews;
import blog.daybook.site.Addresses;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Prepares the links between a post and its versions in other languages, for readers and for search engines. */
@Component
class TranslationViews {

    private final PublicTranslations translations;
    private final PostViews views;
    private final Addresses addresses;

    TranslationViews(PublicTranslations translations, PostViews views, Addresses addresses) {
        this.translations = translations;
        this.views = views;
        this.addresses = addresses;
    }

    /** Null unless readers can see another version. */
    @Nullable
    Translations of(Article article) {
        List<Version> versions = translations.versionsOf(article);
        if (versions.size() < 2) {
            return null;
        }
        // Search engines expect one address for each language, and the page's own among them.
        Map<String, String> alternates = new LinkedHashMap<>();
        alternates.put(
                views.languageOf(article.card().language()),
                addresses.absolute(article.card().path()));
        for (Version version : versions) {
            alternates.putIfAbsent(views.languageOf(version.language()), addresses.absolute(version.path()));
            if (version.original()) {
                alternates.put("x-default", addresses.absolute(version.path()));
            }
        }
        return new Translations(
                versions.stream()
                        .filter(version -> version.id() != article.card().id())
                        .map(this::linkTo)
                        .toList(),
                alternates);
    }

    /** A language is named in itself, because that is the name which its readers look for. */
    private Translation linkTo(Version version) {
        String language = views.languageOf(version.language());
        Locale locale = Locale.forLanguageTag(language);
        String name = locale.getDisplayName(locale);
        return new Translation(
                language,
                name.isEmpty() ? language : name,
                views.titleOf(version.title()),
                addresses.local(version.path()));
    }

    public record Translations(List<Translation> others, Map<String, String> alternates) {}

    public record Translation(String language, String languageName, String title, String url) {}
}
