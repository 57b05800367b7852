package blog.daybook.pagecache;

import blog.daybook.server.body.Body;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.PreEncodedHttpField;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** A whole response, with every header that it was first sent with. */
final class FinishedPage {

    private static final int OVERHEAD_BYTES = 700;

    /** Most headers are the same on every page, so they are encoded and kept once. */
    private static final Cache<String, HttpField> SHARED_FIELDS =
            Caffeine.newBuilder().maximumSize(200).executor(Runnable::run).build();

    private final List<HttpField> headers;
    private final String etag;
    private final long lastModified;
    private final Body body;
    private final Consumer<Request> beforeSending;

    FinishedPage(HttpFields sent, Body body, Consumer<Request> beforeSending) {
        this.headers = sent.stream()
                .filter(field -> field.getHeader() != HttpHeader.DATE)
                .map(FinishedPage::encoded)
                .toList();
        this.etag = sent.get(HttpHeader.ETAG);
        this.lastModified = sent.getDateField(HttpHeader.LAST_MODIFIED);
        this.body = body;
        this.beforeSending = beforeSending;
    }

    private static HttpField encoded(HttpField field) {
        HttpHeader header = field.getHeader();
        if (header == HttpHeader.ETAG || header == HttpHeader.CONTENT_LENGTH || header == HttpHeader.LAST_MODIFIED) {
            return field;
        }
        return SHARED_FIELDS.get(
                field.getName() + ":" + field.getValue(),
                line -> new PreEncodedHttpField(header, field.getName(), field.getValue()));
    }

    Body body() {
        return body;
    }

    int weight() {
        return (int) Math.min(Integer.MAX_VALUE, body.length() + OVERHEAD_BYTES);
    }

    /** Sends the page without blocking. The caller must have retained its body. */
    void replay(Request request, Response response, Callback callback) {
        HttpFields.Mutable target = response.getHeaders();
        for (HttpField field : headers) {
            target.add(field);
        }
        finish(request, response, callback);
    }

    /** The same, for a response that has the headers already. */
    void finish(Request request, Response response, Callback callback) {
        beforeSending.accept(request);
        if (isKnownTo(request.getHeaders())) {
            body.release();
            response.setStatus(HttpStatus.NOT_MODIFIED_304);
            response.getHeaders().remove(HttpHeader.CONTENT_ENCODING);
            response.write(true, null, callback);
        } else {
            body.send(request, response, callback);
        }
    }

    private boolean isKnownTo(HttpFields asked) {
        String known = asked.get(HttpHeader.IF_NONE_MATCH);
        if (known != null) {
            return known.contains(etag.substring("W/".length())) || known.equals("*");
        }
        try {
            return lastModified >= 0 && asked.getDateField(HttpHeader.IF_MODIFIED_SINCE) >= lastModified;
        } catch (IllegalArgumentException notADate) {
            return false;
        }
    }
}
