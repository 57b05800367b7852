package blog.daybook.writing.editor;

import blog.daybook.platform.NotFound;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

@Controller
class EditorScriptsController {

    private static final CacheControl FOR_EVER =
            CacheControl.maxAge(Duration.ofDays(365)).cachePrivate().immutable();

    private final EditorScripts scripts;

    EditorScriptsController(EditorScripts scripts) {
        this.scripts = scripts;
    }

    /**
     * It writes the response itself. For a returned body Spring adds a Content-Disposition, and a response with one is
     * not compressed.
     */
    @GetMapping(EditorScripts.PATH + "{fingerprint}/{*name}")
    void show(@PathVariable String fingerprint, @PathVariable String name, HttpServletResponse response)
            throws IOException {
        EditorScripts.Modules modules = scripts.modules();
        Resource file = modules.files().get(name.replaceFirst("^/", ""));
        if (file == null) {
            throw new NotFound();
        }
        // During an upgrade another node may have named the folder. Its page gets this node's file, but not for ever.
        CacheControl caching = modules.fingerprint().equals(fingerprint) ? FOR_EVER : CacheControl.noStore();
        response.setHeader(HttpHeaders.CACHE_CONTROL, caching.getHeaderValue());
        response.setContentType("text/javascript;charset=UTF-8");
        try (InputStream content = file.getInputStream()) {
            content.transferTo(response.getOutputStream());
        }
    }
}
