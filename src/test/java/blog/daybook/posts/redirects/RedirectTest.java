package blog.daybook.posts.redirects;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.posts.Fixtures;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RedirectTest {

    @ParameterizedTest
    @CsvSource({"/Old/Page/, /old/page", "old//page, /old/page", "/?P=123, /?p=123", "/blog/?p=1, /blog?p=1", "'', /"})
    void spellingsOfOneAddressHaveOneSource(String address, String source) {
        assertThat(Redirect.toTarget(address, "/new/").source()).isEqualTo(source);
    }

    @Test
    void aVeryLongAddressIsCutAsItIsWhenLookedUp() {
        String address = "/" + "a".repeat(5000);

        assertThat(Redirect.toTarget(address, "/new/").source()).hasSize(600).isEqualTo(Redirects.sourceOf(address));
    }

    @Test
    void aRedirectHasExactlyOneDestination() {
        assertThat(List.of(
                        Redirect.toPost("/old", Fixtures.draft()),
                        Redirect.toTag("/old", Fixtures.tag("Java")),
                        Redirect.toTarget("/old", "/new/")))
                .allSatisfy(redirect -> assertThat(Stream.of(redirect.post(), redirect.tag(), redirect.target()))
                        .filteredOn(Objects::nonNull)
                        .hasSize(1));
    }
}
