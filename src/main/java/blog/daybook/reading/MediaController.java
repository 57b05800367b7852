package blog.daybook.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import blog.daybook.media.MediaFile;
import blog.daybook.media.MediaFiles;
import blog.daybook.media.processing.FileType;
import blog.daybook.media.store.MediaStore;
import blog.daybook.platform.NotFound;
import blog.daybook.server.body.Streaming;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpRange;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;

/** Serves the library's files, whole or in one range. */
@Controller
class MediaController {

    private static final String FOR_EVER = requireNonNull(
            CacheControl.maxAge(Duration.ofDays(365)).cachePublic().immutable().getHeaderValue());
    private static final String NO_SCRIPT =
            "default-src 'none'; img-src 'self'; media-src 'self'; style-src 'unsafe-inline'";

    private final MediaStore store;
    private final MediaFiles files;

    MediaController(MediaStore store, MediaFiles files) {
        this.store = store;
        this.files = files;
    }

    /** The file is opened before any header is set, so that a failure gets a clean error page. */
    @GetMapping("/media/{name:[0-9a-f]{32}(?:-[0-9]{1,5})?\\.[a-z0-9]{3,4}}")
    ResponseEntity<Void> show(@PathVariable String name, @RequestHeader HttpHeaders asked, HttpServletRequest request)
            throws IOException {
        FileType type = FileType.ofName(name).orElseThrow(NotFound::new);
        Resource file = store.find(name).orElseThrow(NotFound::new);
        HttpHeaders headers = headersOf(name, type);
        if (String.valueOf(asked.getFirst(HttpHeaders.IF_NONE_MATCH))
                .matches("\\*|.*\"" + Pattern.quote(name) + "\".*")) {
            return new ResponseEntity<>(headers, HttpStatus.NOT_MODIFIED);
        }
        long length = file.contentLength();
        Part part = Part.asked(asked.getFirst(HttpHeaders.RANGE), length);
        if (part == null) {
            return ResponseEntity.status(HttpStatus.REQUESTED_RANGE_NOT_SATISFIABLE)
                    .header(HttpHeaders.CONTENT_RANGE, "bytes */" + length)
                    .build();
        }
        InputStream content =
                request.getMethod().equals("HEAD") ? InputStream.nullInputStream() : open(file, part.start());
        Streaming.respondWith(request, content, part.length());
        if (part.partial()) {
            headers.set(
                    HttpHeaders.CONTENT_RANGE,
                    "bytes %d-%d/%d".formatted(part.start(), part.start() + part.length() - 1, length));
        }
        return new ResponseEntity<>(headers, part.partial() ? HttpStatus.PARTIAL_CONTENT : HttpStatus.OK);
    }

    /** It reads ahead by one byte, because an object store is not asked for the file until then. */
    private static InputStream open(Resource file, long start) throws IOException {
        PushbackInputStream content = new PushbackInputStream(file.getInputStream());
        try {
            content.skipNBytes(start);
            content.unread(content.readNBytes(1));
            return content;
        } catch (IOException | RuntimeException e) {
            content.close();
            throw e;
        }
    }

    private HttpHeaders headersOf(String name, FileType type) {
        HttpHeaders headers = new HttpHeaders();
        headers.setContentType(MediaType.parseMediaType(type.contentType()));
        headers.setCacheControl(FOR_EVER);
        headers.setETag(name);
        headers.set(HttpHeaders.ACCEPT_RANGES, "bytes");
        headers.set("Content-Security-Policy", NO_SCRIPT);
        headers.setContentDisposition(disposition(name, type));
        return headers;
    }

    /** A PDF may hold scripts, so it is saved rather than opened at the blog's address. */
    private ContentDisposition disposition(String name, FileType type) {
        if (type != FileType.PDF) {
            return ContentDisposition.inline().build();
        }
        String original = files.findByName(name).map(MediaFile::originalName).orElse(name);
        return ContentDisposition.attachment()
                .filename(original.replaceFirst("(?i)\\.pdf$", "") + ".pdf", UTF_8)
                .build();
    }

    private record Part(long start, long length, boolean partial) {

        /** Null if the range is not in the file. Several ranges get the whole file, as HTTP allows. */
        static @Nullable Part asked(@Nullable String header, long fileLength) {
            try {
                List<HttpRange> ranges = HttpRange.parseRanges(header);
                if (ranges.size() != 1) {
                    return new Part(0, fileLength, false);
                }
                long start = ranges.get(0).getRangeStart(fileLength);
                return start >= fileLength
                        ? null
                        : new Part(start, ranges.get(0).getRangeEnd(fileLength) - start + 1, true);
            } catch (IllegalArgumentException malformed) {
                return null;
            }
        }
    }
}
