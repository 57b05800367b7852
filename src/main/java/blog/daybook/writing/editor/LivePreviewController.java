package blog.daybook.writing.editor;

import blog.daybook.markup.Format;
import blog.daybook.messages.Checks;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.rendering.HtmlPresenter;
import blog.daybook.posts.rendering.Renderer;
import blog.daybook.text.Text;
import java.util.stream.Collectors;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.util.HtmlUtils;

@RestController
class LivePreviewController {

    private final Renderer renderer;
    private final HtmlPresenter presenter;
    private final Checks checks;

    LivePreviewController(Renderer renderer, HtmlPresenter presenter, Checks checks) {
        this.renderer = renderer;
        this.presenter = presenter;
        this.checks = checks;
    }

    @PostMapping("/admin/editor/preview")
    Preview render(
            @RequestParam(defaultValue = "") String content,
            @RequestParam(defaultValue = "MARKDOWN") Format format,
            @RequestParam(defaultValue = "") String language) {
        PostEdit text = new PostEdit().content(Text.lines(content));
        checks.require(text);
        String html = renderer.post(text.content(), format, language).html();
        String warnings = presenter.warnings(html).stream()
                .map(warning -> "<p class=\"notice\">" + HtmlUtils.htmlEscape(warning, "UTF-8") + "</p>")
                .collect(Collectors.joining());
        return new Preview(warnings + presenter.local(html));
    }

    record Preview(String html) {}
}
