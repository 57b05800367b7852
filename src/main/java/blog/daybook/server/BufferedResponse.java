package blog.daybook.server;

import static java.util.Objects.requireNonNull;

import blog.daybook.routes.Route;
import blog.daybook.server.body.Body;
import blog.daybook.server.body.BodyBuffer;
import blog.daybook.server.body.BodyStores;
import blog.daybook.server.body.Gzip;
import blog.daybook.server.body.NoRoomException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import java.util.zip.Deflater;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Takes whatever Spring MVC writes at once, so that the thread that built a response is free before it is sent. */
public final class BufferedResponse extends Response.Wrapper implements AutoCloseable {

    private static final Pattern TEXT = Pattern.compile("text/|json|xml|javascript");
    private static final Pattern GZIP_REFUSED = Pattern.compile(".*gzip *; *q=0(\\.0*)? *(,.*)?");

    private final ClassifiedRequest request;
    private final BodyStores stores;
    private @Nullable BodyBuffer buffer;
    private boolean committed;
    private boolean lastWritten;
    private boolean writingThrough;
    private @Nullable NoRoomException noRoom;

    BufferedResponse(ClassifiedRequest request, Response response, BodyStores stores) {
        super(request, response);
        this.request = request;
        this.stores = stores;
        setStatus(HttpStatus.OK.value());
        this.buffer = stores.newResponseBuffer(request.hasCredentials());
    }

    public static boolean acceptsGzip(Request request) {
        String accepted = request.getHeaders().get(HttpHeader.ACCEPT_ENCODING);
        return accepted != null
                && accepted.contains("gzip")
                && !(accepted.contains("q=0") && GZIP_REFUSED.matcher(accepted).matches());
    }

    @Override
    public void write(boolean last, @Nullable ByteBuffer content, Callback callback) {
        committed = true;
        lastWritten = last;
        try {
            if (!writingThrough && noRoom == null && content != null) {
                append(content);
            }
        } catch (IOException e) {
            callback.failed(e);
            return;
        }
        if (writingThrough) {
            super.write(last, content, callback);
        } else {
            BufferUtil.clear(content);
            callback.succeeded();
        }
    }

    private void append(ByteBuffer content) throws IOException {
        try {
            buffer().append(content);
        } catch (NoRoomException e) {
            if (request.route().access() == Route.Access.ANYONE || !request.hasCredentials()) {
                noRoom = e;
            } else {
                startWritingThrough();
            }
        }
    }

    /** An admin must be able to fetch a backup from a full disk, even if that holds a thread. */
    private void startWritingThrough() throws IOException {
        writingThrough = true;
        getHeaders().put("X-Accel-Buffering", "no");
        buffer().forEachBlock(block -> Content.Sink.write(getWrapped(), false, block));
        close();
    }

    boolean hasWrittenThrough() {
        return writingThrough;
    }

    @Override
    public boolean isCommitted() {
        return committed;
    }

    @Override
    public boolean hasLastWrite() {
        return lastWritten;
    }

    @Override
    public boolean isCompletedSuccessfully() {
        return lastWritten;
    }

    long length() {
        return buffer().length();
    }

    public boolean isText() {
        String type = getHeaders().get(HttpHeader.CONTENT_TYPE);
        return type != null && TEXT.matcher(type).find();
    }

    /** A weak ETag for what has been written. */
    public String etag() throws IOException {
        Checksum first = new CRC32();
        Checksum second = new CRC32C();
        buffer().forEachBlock(block -> {
            first.update(block.slice());
            second.update(block);
        });
        HexFormat hex = HexFormat.of();
        return "W/\"" + hex.toHexDigits((int) first.getValue()) + hex.toHexDigits((int) second.getValue()) + "\"";
    }

    /** Compresses what has been written, at one of {@link Deflater}'s levels. */
    public void gzip(int level) throws IOException {
        try (BodyBuffer plain = buffer()) {
            buffer = stores.newResponseBuffer(request.hasCredentials());
            Gzip.compress(plain, buffer, level);
        }
        getHeaders().put(HttpHeader.CONTENT_ENCODING, "gzip");
    }

    /** Hands over what has been written, and sets the Content-Length. */
    public Body takeBody() throws IOException {
        if (noRoom != null) {
            throw noRoom;
        }
        if (length() > 0) {
            getHeaders().put(HttpHeader.CONTENT_LENGTH, length());
        }
        Body body = stores.keep(buffer());
        buffer = null;
        return body;
    }

    private BodyBuffer buffer() {
        return requireNonNull(buffer);
    }

    @Override
    public void close() {
        if (buffer != null) {
            buffer.close();
            buffer = null;
        }
    }
}
