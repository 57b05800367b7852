package blog.daybook.posts.rendering;

import blog.daybook.markup.Format;
import blog.daybook.markup.Markup;
import blog.daybook.markup.Rendered;
import blog.daybook.markup.convert.HtmlToMarkdown;
import blog.daybook.markup.html.MarkupLimitException;
import blog.daybook.messages.Checks;
import blog.daybook.messages.InvalidInput;
import blog.daybook.posts.PostEdit;
import java.util.Locale;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** Renders posts and comments. A text that exceeds a limit of the markup is refused with a message for its field. */
@Component
public class Renderer {

    private final Markup markup;
    private final BlogRenderOptions options;
    private final Checks checks;

    Renderer(Markup markup, BlogRenderOptions options, Checks checks) {
        this.markup = markup;
        this.options = options;
        this.checks = checks;
    }

    public Rendered post(PostEdit edit) {
        return post(edit.content(), edit.format(), edit.language());
    }

    /** For a text in the blog's language. */
    public Rendered post(String content, Format format) {
        return post(content, format, "");
    }

    /** An empty language stands for the blog's. */
    public Rendered post(String content, Format format, String language) {
        return withinLimits("content", () -> markup.render(content, format, options.forLanguage(language)));
    }

    public String comment(String body, Format format) {
        return withinLimits("body", () -> markup.renderComment(body, format));
    }

    public String markdownOfPost(String html) {
        return withinLimits(
                        "content",
                        () -> HtmlToMarkdown.ofPost(
                                html, (text, format) -> post(text, format).html()))
                .orElseThrow(() -> checks.refusal("content", "invalid.markdown.differs"));
    }

    public String markdownOfPaste(String html) {
        return withinLimits("content", () -> HtmlToMarkdown.ofPaste(html));
    }

    private <T> T withinLimits(String field, Supplier<T> work) {
        try {
            return work.get();
        } catch (MarkupLimitException e) {
            throw refusal(field, e.limit());
        }
    }

    private InvalidInput refusal(String field, MarkupLimitException.Limit limit) {
        return checks.refusal(field, "invalid.markup." + limit.name().toLowerCase(Locale.ROOT), limit.maximum());
    }
}
