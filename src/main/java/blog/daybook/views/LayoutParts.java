package blog.daybook.views;

import blog.daybook.changes.Change;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.context.Context;

/**
 * The parts of the readers' layout that depend only on the {@link Blog}. They are rendered once for each language, and
 * need no database, so that error pages have them too.
 */
@Component
class LayoutParts {

    private final ITemplateEngine templates;
    private volatile Map<Blog, Map<String, String>> rendered = new ConcurrentHashMap<>();

    LayoutParts(ITemplateEngine templates) {
        this.templates = templates;
    }

    /** Their HTML, by the names of the variables that hold it. */
    Map<String, String> of(Blog blog, Locale language) {
        return rendered.computeIfAbsent(blog, first -> {
            Context context = new Context(language, Map.of("blog", blog));
            return Map.of(
                    "masthead", templates.process("fragments/masthead", context),
                    "languageButtons", templates.process("fragments/language-buttons", context));
        });
    }

    @EventListener
    @Order(Change.BEFORE_PAGES + 1) // After the templates are forgotten.
    void forget(Change change) {
        if (change.concerns(Change.Subject.SETTINGS)) {
            rendered = new ConcurrentHashMap<>();
        }
    }
}
