package blog.daybook.writing.editor;

import blog.daybook.posts.rendering.Renderer;
import java.nio.charset.StandardCharsets;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Turns rich text that was pasted into the editor into Markdown. */
@RestController
class PastesController {

    private static final MediaType MARKDOWN = new MediaType(MediaType.TEXT_MARKDOWN, StandardCharsets.UTF_8);

    private final Renderer renderer;

    PastesController(Renderer renderer) {
        this.renderer = renderer;
    }

    @PostMapping("/admin/editor/markdown")
    ResponseEntity<String> convert(@RequestParam(defaultValue = "") String html) {
        return ResponseEntity.ok().contentType(MARKDOWN).body(renderer.markdownOfPaste(html));
    }
}
