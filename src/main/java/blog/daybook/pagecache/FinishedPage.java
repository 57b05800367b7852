package blog.daybook.pagecache;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** A whole response, compressed, with every header that it was sent with. */
final class FinishedPage {

    private static final int OVERHEAD_BYTES = 600;

    private final List<Map.Entry<String, String>> headers = new ArrayList<>();
    private final String contentType;
    private final String etag;
    private final long lastModified;
    private final byte[] gzipped;
    private final int length;

    /** Takes the headers from a response that has not been sent. A page that is sent once is not worth squeezing. */
    FinishedPage(HttpServletResponse response, byte[] body, boolean kept) throws IOException {
        etag = "W/\"" + checksum(new CRC32(), body) + checksum(new CRC32C(), body) + "\"";
        response.setHeader(HttpHeaders.ETAG, etag);
        for (String name : new LinkedHashSet<>(response.getHeaderNames())) {
            if (!name.equalsIgnoreCase(HttpHeaders.CONTENT_LENGTH)
                    && !name.equalsIgnoreCase(HttpHeaders.CONTENT_TYPE)) {
                headers.add(Map.entry(
                        name, String.join(", ", response.getHeaders(name)).intern()));
            }
        }
        contentType = response.getContentType();
        String modified = response.getHeader(HttpHeaders.LAST_MODIFIED);
        lastModified = modified == null
                ? -1
                : DateTimeFormatter.RFC_1123_DATE_TIME
                        .parse(modified, Instant::from)
                        .toEpochMilli();
        gzipped = gzip(body, kept ? Deflater.DEFAULT_COMPRESSION : Deflater.BEST_SPEED);
        length = body.length;
    }

    int weight() {
        return gzipped.length + OVERHEAD_BYTES;
    }

    void replay(HttpServletRequest request, HttpServletResponse response) throws IOException {
        for (Map.Entry<String, String> header : headers) {
            response.addHeader(header.getKey(), header.getValue());
        }
        response.setContentType(contentType);
        finish(request, response);
    }

    /** Completes a response that has the headers already. */
    void finish(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (isKnownTo(request)) {
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
        } else if (acceptsGzip(request.getHeader(HttpHeaders.ACCEPT_ENCODING))) {
            response.addHeader(HttpHeaders.CONTENT_ENCODING, "gzip");
            response.setContentLength(gzipped.length);
            response.getOutputStream().write(gzipped);
        } else {
            response.setContentLength(length);
            try (InputStream plain = new GZIPInputStream(new ByteArrayInputStream(gzipped))) {
                plain.transferTo(response.getOutputStream());
            }
        }
    }

    private boolean isKnownTo(HttpServletRequest request) {
        String known = request.getHeader(HttpHeaders.IF_NONE_MATCH);
        if (known != null) {
            return known.contains(etag.substring("W/".length())) || known.equals("*");
        }
        try {
            return lastModified >= 0 && request.getDateHeader(HttpHeaders.IF_MODIFIED_SINCE) >= lastModified;
        } catch (IllegalArgumentException notADate) {
            return false;
        }
    }

    private static boolean acceptsGzip(@Nullable String accepted) {
        return accepted != null
                && accepted.contains("gzip")
                && !(accepted.contains("q=0") && accepted.matches(".*gzip *; *q=0(\\.0*)? *(,.*)?"));
    }

    private static String checksum(Checksum checksum, byte[] body) {
        checksum.update(body);
        return HexFormat.of().toHexDigits((int) checksum.getValue());
    }

    private static byte[] gzip(byte[] body, int level) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(body.length / 2);
        try (OutputStream out = new Gzip(bytes, level)) {
            out.write(body);
        }
        return bytes.toByteArray();
    }

    private static final class Gzip extends GZIPOutputStream {

        Gzip(OutputStream out, int level) throws IOException {
            super(out, 8192);
            def.setLevel(level);
        }
    }
}
