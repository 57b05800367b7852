package blog.daybook.views;

import org.jspecify.annotations.Nullable;

/**
 * What a reader's page says about itself, for browsers, search engines and link previews.
 *
 * @param title empty on the home page
 * @param canonical absolute; empty if the page is not to be indexed
 * @param image absolute, or empty
 * @param feed this page's own feed, which is offered in addition to the blog's
 * @param linkedData JSON-LD for a post, else empty
 */
public record Head(
        String title,
        String description,
        String canonical,
        String image,
        @Nullable Link feed,
        String linkedData,
        boolean importedStyles) {

    public static Head of(String title, String description, String canonical) {
        return new Head(title, description, canonical, "", null, "", false);
    }

    public static Head unindexed(String title) {
        return of(title, title, "");
    }

    public Head withFeed(Link ownFeed) {
        return new Head(title, description, canonical, image, ownFeed, linkedData, importedStyles);
    }
}
