package blog.daybook.security;

import blog.daybook.platform.Refusal;
import blog.daybook.platform.Requests;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Refuses a body that is too large for its route: at once if its length is declared, else when reading reaches the
 * limit. Tomcat reads forms and uploads past this filter, so application.properties holds the same limits for them.
 */
@Component
@ConditionalOnWebApplication
@Order(Requests.BEFORE_SECURITY + 1)
class BodyLimit extends OncePerRequestFilter {

    private static final long MB = 1024 * 1024;

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return Requests.isRead(request);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Limit limit = limitOf(Requests.path(request));
        if (request.getContentLengthLong() > limit.bytes()) {
            Requests.refuse(request, response, limit.refusal());
        } else {
            chain.doFilter(new Counted(request, limit), response);
        }
    }

    /** Text is allowed to be well past its own limit here, so that the form can come back with it. */
    private static Limit limitOf(String path) {
        if (path.startsWith("/admin/import")) {
            return new Limit(2049 * MB, "error.size.import", 2);
        }
        if (path.startsWith("/admin/media") || path.equals("/media.json")) {
            return new Limit(51 * MB, "error.size.upload", 50);
        }
        return path.startsWith("/posts/") && path.contains("/comments")
                ? new Limit(MB, "error.size.comment", 10_000)
                : new Limit(8 * MB, "error.size.text", 1);
    }

    private record Limit(long bytes, String messageKey, long named) {

        Refusal refusal() {
            return new Refusal(HttpStatus.CONTENT_TOO_LARGE, messageKey, named);
        }
    }

    private static final class Counted extends HttpServletRequestWrapper {

        private final Limit limit;
        private long read;

        Counted(HttpServletRequest request, Limit limit) {
            super(request);
            this.limit = limit;
        }

        private void count(int bytes) {
            read += Math.max(0, bytes);
            if (read > limit.bytes()) {
                throw limit.refusal();
            }
        }

        @Override
        public ServletInputStream getInputStream() throws IOException {
            ServletInputStream body = super.getInputStream();
            return new ServletInputStream() {
                @Override
                public int read() throws IOException {
                    count(1);
                    return body.read();
                }

                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    int bytes = body.read(buffer, offset, length);
                    count(bytes);
                    return bytes;
                }

                @Override
                public boolean isFinished() {
                    return body.isFinished();
                }

                @Override
                public boolean isReady() {
                    return body.isReady();
                }

                @Override
                public void setReadListener(ReadListener listener) {
                    body.setReadListener(listener);
                }
            };
        }
    }
}
