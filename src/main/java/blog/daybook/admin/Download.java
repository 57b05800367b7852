package blog.daybook.admin;

import blog.daybook.platform.Disk;
import blog.daybook.platform.Failure;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;

/** Streams a file. If that fails halfway the connection is cut, so that no client takes what it got for the whole. */
public final class Download {

    private static final Logger LOG = LoggerFactory.getLogger(Download.class);

    private Download() {}

    public static void send(HttpServletResponse response, String name, String type, Disk.Content content)
            throws IOException {
        response.setContentType(type);
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment().filename(name).build().toString());
        try {
            OutputStream out = new BufferedOutputStream(response.getOutputStream());
            content.writeTo(out);
            out.close();
        } catch (IOException | RuntimeException e) {
            if (!response.isCommitted()) {
                response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "inline");
                throw e;
            }
            LOG.warn("The download of {} was cut short: {}", name, Failure.reasonOf(e));
            // Without its cause: Spring would take an EOFException for a client that left, and not cut it off.
            throw new Failure("The download was cut short.");
        }
    }
}
