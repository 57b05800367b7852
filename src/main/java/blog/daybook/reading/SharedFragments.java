package blog.daybook.reading;

import blog.daybook.posts.queries.ContentCache;
import blog.daybook.views.Layout;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Component;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.context.Context;

/** Parts that are the same on many pages, and so are rendered once for them all, until a post or a setting changes. */
@Component
public class SharedFragments {

    private final ContentCache cache;
    private final Layout layout;
    private final ITemplateEngine templates;

    SharedFragments(ContentCache cache, Layout layout, ITemplateEngine templates) {
        this.cache = cache;
        this.layout = layout;
        this.templates = templates;
    }

    /** The variant is whatever the model depends on, apart from the language, the posts and the settings. */
    public String html(String template, Object variant, Supplier<Map<String, Object>> model) {
        return cache.remember(
                new Key(template, variant, LocaleContextHolder.getLocale()), () -> render(template, model.get()));
    }

    public String render(String template, Map<String, Object> model) {
        Context context = new Context(LocaleContextHolder.getLocale(), model);
        context.setVariable("blog", layout.in(context.getLocale()));
        return templates.process(template, context);
    }

    private record Key(String template, Object variant, Locale language) {}
}
