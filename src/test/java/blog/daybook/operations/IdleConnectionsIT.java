package blog.daybook.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IdleConnectionsIT {

    private static final int IDLE_MILLIS = 2000;
    private static final int PATIENCE_MILLIS = 5 * IDLE_MILLIS;

    @Test
    void aConnectionThatMakesNoProgressIsClosed(@TempDir Path folder) throws IOException, InterruptedException {
        try (Server server = Server.installed(folder)
                .with("SERVER_JETTY_CONNECTION_IDLE_TIMEOUT", IDLE_MILLIS + "ms")
                .start()) {
            String file = LargeContent.uploadFile(server.admin());
            String comments =
                    "/posts/%d/comments.json".formatted(Writes.idOf(Writes.publish(server.admin(), "Hello", "Hi.")));
            try (var download = new SlowClient(server, SlowClient.get(file));
                    var silent = new SlowClient(server, "");
                    var halfAHead = new SlowClient(server, "GET / HTTP/1.1\r\nHo");
                    var halfABody =
                            new SlowClient(server, SlowClient.unfinishedPost(comments, "application/json", "{", "}"));
                    var answered = new SlowClient(server, SlowClient.get("/robots.txt"))) {
                assertThat(download.head().status()).isEqualTo(200);

                // Reading would be progress, so nothing can be polled until the time is over.
                Thread.sleep(3L * IDLE_MILLIS);

                for (SlowClient client : List.of(silent, halfAHead, halfABody, answered)) {
                    assertThatNoException().isThrownBy(() -> client.readUntilClosed(PATIENCE_MILLIS));
                }
                assertThat(download.readUntilClosed(PATIENCE_MILLIS)).isLessThan(LargeContent.FILE_BYTES / 2);
            }
            assertThat(server.reader().get(file).expect(200).bytes()).hasSize(LargeContent.FILE_BYTES);
        }
    }
}
