package blog.daybook.posts;

import blog.daybook.markup.Format;
import blog.daybook.markup.Markup;
import blog.daybook.markup.Rendered;
import blog.daybook.markup.TooDeepException;
import blog.daybook.messages.Checks;
import org.springframework.stereotype.Component;

/** The blog's own renderer, whose refusals are messages at a field. */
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
        } catch (TooDeepException e) {
            throw checks.refusal("content", "invalid.nesting");
        }
    }

    String comment(String body, Format format) {
        try {
            return markup.renderComment(body, format);
        } catch (TooDeepException e) {
            throw checks.refusal("body", "invalid.nesting");
        }
    }
}
