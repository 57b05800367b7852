package blog.daybook.operations;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;

/** A connection that sends and reads only when it is told to. */
final class SlowClient implements AutoCloseable {

    /** A small window keeps the kernel from taking a whole response off the server's hands. */
    private static final int RECEIVE_BUFFER_BYTES = 2048;

    private static final int PATIENCE_MILLIS = 40_000;

    private final Socket socket = new Socket();
    private Head head;

    SlowClient(Server server, String firstWords) throws IOException {
        socket.setReceiveBufferSize(RECEIVE_BUFFER_BYTES);
        socket.setSoTimeout(PATIENCE_MILLIS);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), server.port()), PATIENCE_MILLIS);
        send(firstWords);
    }

    static String get(String path) {
        return "GET " + path + " HTTP/1.1\r\nHost: localhost\r\n\r\n";
    }

    static String getAsAdmin(String path) {
        return "GET %s HTTP/1.1\r\nHost: localhost\r\nAuthorization: Basic %s\r\n\r\n"
                .formatted(path, HttpHeaders.encodeBasicAuth("admin", Server.PASSWORD, UTF_8));
    }

    /** A POST that lacks only {@code rest}, the end of its body. */
    static String unfinishedPost(String path, String contentType, String start, String rest) {
        return "POST %s HTTP/1.1\r\nHost: localhost\r\nContent-Type: %s\r\nContent-Length: %d\r\n\r\n%s"
                .formatted(path, contentType, (start + rest).getBytes(UTF_8).length, start);
    }

    void send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
    }

    /** Waits for the status line and the headers, and leaves the body unread. */
    Head head() throws IOException {
        if (head == null) {
            InputStream in = socket.getInputStream();
            StringBuilder text = new StringBuilder();
            while (text.indexOf("\r\n\r\n") < 0) {
                byte[] more = new byte[512];
                int count = in.read(more);
                if (count < 0) {
                    throw new EOFException("The connection was closed without an answer.");
                }
                text.append(new String(more, 0, count, ISO_8859_1));
            }
            head = new Head(text.substring(0, text.indexOf("\r\n\r\n")));
        }
        return head;
    }

    /** Returns how many bytes came before the server closed the connection, and fails if it stays open. */
    long readUntilClosed(int patienceMillis) throws IOException {
        socket.setSoTimeout(patienceMillis);
        byte[] buffer = new byte[8192];
        long total = 0;
        try {
            for (int count = 0; count >= 0; count = socket.getInputStream().read(buffer)) {
                total += count;
            }
            return total;
        } catch (SocketException reset) {
            return total;
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    record Head(String text) {

        private static final Pattern RETRY_AFTER = Pattern.compile("(?im)^Retry-After: *\\S");

        int status() {
            return Integer.parseInt(text.split(" ", 3)[1]);
        }

        boolean asksToRetry() {
            return status() == 503 && RETRY_AFTER.matcher(text).find();
        }
    }
}
