package blog.daybook.posts.rendering;

import blog.daybook.markup.Markup;
import blog.daybook.markup.RenderOptions;
import blog.daybook.messages.Messages;
import blog.daybook.site.Settings;
import blog.daybook.site.Site;
import java.util.Locale;
import org.springframework.stereotype.Component;

/** Makes the options for rendering a post from the blog's settings. */
@Component
class BlogRenderOptions {

    /** Each version of the renderer has this many numbers, for the settings that it may run with. */
    private static final int NUMBERS_PER_RENDERER = 1_000_000;

    static final int FIRST_OF_NEXT_RENDERER = (Markup.VERSION + 1) * NUMBERS_PER_RENDERER;

    private final Site site;
    private final Messages messages;

    BlogRenderOptions(Site site, Messages messages) {
        this.site = site;
        this.messages = messages;
    }

    /** An empty language stands for the blog's. */
    RenderOptions forLanguage(String language) {
        Settings settings = site.settings();
        Locale locale = language.isEmpty() ? settings.language() : Locale.forLanguageTag(language);
        return new RenderOptions(
                locale,
                settings.typography(),
                settings.dollarFormulas(),
                kind -> messages.getMessage("callout." + kind, null, locale),
                versionOf(settings));
    }

    int version() {
        return versionOf(site.settings());
    }

    /**
     * Each post stores this number for the renderer and the settings. So a post that is out of date can be found
     * however the settings came to change: on the page, in the environment, or while the post was being saved.
     */
    private static int versionOf(Settings settings) {
        int language = Math.floorMod(settings.language().toLanguageTag().hashCode(), NUMBERS_PER_RENDERER / 4);
        int switches = (settings.typography() ? 2 : 0) + (settings.dollarFormulas() ? 1 : 0);
        return Markup.VERSION * NUMBERS_PER_RENDERER + language * 4 + switches;
    }
}
