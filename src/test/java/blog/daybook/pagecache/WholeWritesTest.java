package blog.daybook.pagecache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class WholeWritesTest extends BlogTest {

    private static final int MOST_BYTES = 32_000;

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "Elsewhere, loopback may split what was written at once")
    void whoeverHasTheFirstByteOfAPageHasAllOfIt() throws IOException {
        String post = path(publish("A long post", "content", "Twenty more letters. ".repeat(900)));

        for (int attempt = 0; attempt < 200; attempt++) {
            assertThat(firstPieceOf(post).strip()).hasSizeGreaterThan(20_000).endsWith("</html>");
        }
    }

    private String firstPieceOf(String path) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", URI.create(base).getPort())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write(("GET " + path + " HTTP/1.0\r\n\r\n").getBytes(UTF_8));
            byte[] piece = new byte[MOST_BYTES];
            return new String(piece, 0, socket.getInputStream().read(piece), UTF_8);
        }
    }
}
