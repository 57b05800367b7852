package blog.daybook.server.body;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blog.daybook.platform.DataFolder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BodyStoresTest {

    @TempDir
    Path folder;

    @Test
    void clientsThatWaitForTheSameLargeBodyShareOneCopy() throws IOException {
        BodyStores stores = new BodyStores(new DataFolder(folder));

        Body first = stores.keep(filled(stores, 'a', 100_000));
        Body second = stores.keep(filled(stores, 'a', 100_000));

        assertThat(second).isSameAs(first).isNotSameAs(stores.keep(filled(stores, 'b', 100_000)));
        first.release();
        second.release();
        assertThat(first.retain()).isFalse();
        assertThat(stores.keep(filled(stores, 'a', 100_000))).isNotSameAs(first);
    }

    @Test
    void strangersShareOneBudgetWhichReturnsWhenTheyAreDone() throws IOException {
        BodyStores stores = new BodyStores(new DataFolder(folder));
        BodyBuffer greedy = filled(stores, 'a', 16 * 1024 * 1024);

        assertThatThrownBy(() -> filled(stores, 'b', 100_000)).isInstanceOf(NoRoomException.class);
        assertThat(filled(stores, 'b', 1000).length()).isEqualTo(1000);

        greedy.close();
        assertThat(filled(stores, 'b', 100_000).read().readAllBytes())
                .hasSize(100_000)
                .containsOnly('b');
    }

    private static BodyBuffer filled(BodyStores stores, char letter, int length) throws IOException {
        BodyBuffer buffer = stores.newRequestBuffer(false);
        buffer.append(ByteBuffer.wrap(String.valueOf(letter).repeat(length).getBytes(UTF_8)));
        return buffer;
    }
}
