package blog.daybook.fediverse.actors;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlocksTest {

    private static final RemoteActor GRACE = new RemoteActor(
            "https://social.xn--bcher-kva.example/users/Grace",
            "@Grace@social.xn--bcher-kva.example",
            "Grace",
            "https://social.xn--bcher-kva.example/@Grace",
            "",
            "",
            "",
            Instant.EPOCH);

    @ParameterizedTest
    @CsvSource({
        "Bücher.example, true",
        "*.bücher.example, true",
        "https://social.xn--bcher-kva.example/, true",
        "grace@social.bücher.example, true",
        "@GRACE@social.xn--bcher-kva.example, true",
        "https://social.xn--bcher-kva.example/@grace/, true",
        "https://social.xn--bcher-kva.example/users/Grace, true",
        "kva.example, false",
        "other.bücher.example, false",
        "@alan@social.bücher.example, false"
    })
    void aBlockCoversAnAccountHoweverItIsTyped(String typed, boolean covers) {
        assertThat(Blocks.targetsCovering(GRACE).contains(Blocks.targetOf(typed).orElseThrow()))
                .isEqualTo(covers);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "@", "two words", "a@b@c", "ftp://example.org/a", "example.org/path", "a..example"})
    void anythingElseIsNoTarget(String typed) {
        assertThat(Blocks.targetOf(typed)).isEmpty();
    }
}
