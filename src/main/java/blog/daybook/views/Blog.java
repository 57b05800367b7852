package blog.daybook.views;

import java.util.List;

/**
 * What every template gets as {@code blog}. Its links hold the sub-path.
 *
 * @param root the home page, with its slash
 * @param assets the folder of the static files, with its slash
 * @param look {@code journal}, {@code magazine} or {@code plain}
 * @param language the tag of the interface language
 * @param direction {@code ltr} or {@code rtl}
 * @param languages what the switcher offers, each with its tag as the url; empty if the language is fixed
 */
public record Blog(
        String title,
        String tagline,
        String root,
        String assets,
        String deskAssets,
        String look,
        String logo,
        String icon,
        List<Link> menu,
        String language,
        String direction,
        List<Link> languages) {}
