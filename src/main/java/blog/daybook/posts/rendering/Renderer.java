package blog.daybook.posts.rendering;

import blog.daybook.markup.Format;
import blog.daybook.markup.Markup;
import blog.daybook.markup.Rendered;
import blog.daybook.markup.html.MarkupLimitException;
import blog.daybook.messages.Checks;
import blog.daybook.messages.InvalidInput;
import java.util.Locale;
import org.springframework.stereotype.Component;

/** Renders posts and comments. A text that exceeds a limit of the markup is refused with a message for its field. */
@Component
public class Renderer {

    private final Markup markup;
    private final Checks checks;

    Renderer(Markup markup, Checks checks) {
        this.markup = markup;
        this.checks = checks;
    }

    public Rendered post(String content, Format format) {
        try {
            return markup.render(content, format);
        } catch (MarkupLimitException e) {
            throw refusal("content", e.limit());
        }
    }

    public String comment(String body, Format format) {
        try {
            return markup.renderComment(body, format);
        } catch (MarkupLimitException e) {
            throw refusal("body", e.limit());
        }
    }

    private InvalidInput refusal(String field, MarkupLimitException.Limit limit) {
        return checks.refusal(field, "invalid.markup." + limit.name().toLowerCase(Locale.ROOT), limit.maximum());
    }
}
