package blog.daybook.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.media.FileType;
import blog.daybook.media.MediaFile;
import blog.daybook.media.MediaFiles;
import blog.daybook.media.MediaStore;
import blog.daybook.platform.NotFound;
import java.io.IOException;
import java.time.Duration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** Serves the library's files. Spring answers range and conditional requests from the resource and the ETag. */
@Controller
@ConditionalOnWebApplication
class MediaController {

    private static final CacheControl FOR_EVER =
            CacheControl.maxAge(Duration.ofDays(365)).cachePublic().immutable();
    private static final String NO_SCRIPT =
            "default-src 'none'; img-src 'self'; media-src 'self'; style-src 'unsafe-inline'";

    private final MediaStore store;
    private final MediaFiles files;

    MediaController(MediaStore store, MediaFiles files) {
        this.store = store;
        this.files = files;
    }

    @GetMapping("/media/{name:[0-9a-f]{32}(?:-[0-9]{1,5})?\\.[a-z0-9]{3,4}}")
    ResponseEntity<Resource> show(@PathVariable String name) throws IOException {
        FileType type = FileType.ofName(name).orElseThrow(NotFound::new);
        Resource content = store.find(name).orElseThrow(NotFound::new);
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(type.contentType()))
                .cacheControl(FOR_EVER)
                .eTag(name)
                .header("Content-Security-Policy", NO_SCRIPT)
                .header(HttpHeaders.CONTENT_DISPOSITION, disposition(name, type).toString())
                .body(content);
    }

    /** A PDF may hold scripts, so it is saved rather than opened at the blog's address. */
    private ContentDisposition disposition(String name, FileType type) {
        if (type != FileType.PDF) {
            return ContentDisposition.inline().build();
        }
        String original = files.named(name).map(MediaFile::originalName).orElse(name);
        return ContentDisposition.attachment()
                .filename(original.replaceFirst("(?i)\\.pdf$", "") + ".pdf", UTF_8)
                .build();
    }
}
