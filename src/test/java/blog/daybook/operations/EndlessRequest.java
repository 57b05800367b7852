package blog.daybook.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import org.springframework.http.HttpHeaders;

/** A POST whose body goes on, to at most 300 MB, until the server answers. The JDK's client would not listen so early. */
record EndlessRequest(int port, String adminPassword, String contentType) {

    private static final String PIECE = "a".repeat(1 << 16);
    private static final int MOST_PIECES = 4800;
    private static final long DECLARED_BYTES = 3L << 30;

    /** Returns the answer with its status line and headers. */
    String send(String path, String opening, boolean chunked) throws IOException {
        StringBuilder head =
                new StringBuilder("POST " + path + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n");
        head.append("Authorization: Basic " + HttpHeaders.encodeBasicAuth("admin", adminPassword, UTF_8) + "\r\n");
        head.append("Content-Type: " + contentType + "\r\n");
        head.append(chunked ? "Transfer-Encoding: chunked" : "Content-Length: " + DECLARED_BYTES)
                .append("\r\n\r\n");
        try (Socket socket = new Socket("127.0.0.1", port)) {
            socket.setSoTimeout(30_000);
            OutputStream out = socket.getOutputStream();
            InputStream in = socket.getInputStream();
            out.write((head + framed(opening, chunked)).getBytes(UTF_8));
            byte[] piece = framed(PIECE, chunked).getBytes(UTF_8);
            for (int sent = 0; sent < MOST_PIECES && in.available() == 0; sent++) {
                out.write(piece);
            }
            socket.shutdownOutput();
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static String framed(String text, boolean chunked) {
        return chunked ? Integer.toHexString(text.length()) + "\r\n" + text + "\r\n" : text;
    }
}
