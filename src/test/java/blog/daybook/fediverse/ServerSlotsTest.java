package blog.daybook.fediverse;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class ServerSlotsTest {

    @Test
    void aBusyServerOrAddressIsRefusedAndNoOther() {
        ServerSlots slots = new ServerSlots(2, Duration.ZERO);

        assertThat(slots.acquire("https://slow.example/1")).isTrue();
        assertThat(slots.acquire("https://slow.example/1")).isFalse();
        assertThat(slots.acquire("https://slow.example/2")).isTrue();
        assertThat(slots.acquire("https://SLOW.example:443/3")).isFalse();
        assertThat(slots.acquire("https://quick.example/1")).isTrue();
        slots.release("https://slow.example/1");
        assertThat(slots.acquire("https://slow.example/3")).isTrue();
    }
}
