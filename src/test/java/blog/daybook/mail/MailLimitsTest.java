package blog.daybook.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blog.daybook.platform.Refusal;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MailLimitsTest {

    private final MailLimits limits = new MailLimits();

    @Test
    void theSpellingsOfOneMailboxShareALimit() {
        assertThat(Stream.of(
                                "ada@例子.example",
                                "ADA@xn--fsqu00a.example",
                                "a.da@例子.example",
                                "ada+4@例子.example",
                                "bob@例子.example")
                        .map(limits::tryConfirmation))
                .containsExactly(true, true, true, false, true);
    }

    @Test
    void confirmationsAreLimitedOverallAndOneRecipientCannotUseThemUp() {
        assertThat(IntStream.range(0, 200).filter(index -> limits.tryConfirmation("ada@example.org")))
                .hasSize(3);
        assertThat(IntStream.range(0, 200).filter(index -> limits.tryConfirmation(index + "@example.org")))
                .hasSize(97);
    }

    @Test
    void aClientIsLimitedByItsNetwork() {
        IntStream.range(0, 10).forEach(index -> limits.countRequest("2001:db8::" + index));
        limits.countRequest("2001:db8:1::1");
        assertThatThrownBy(() -> limits.countRequest("2001:db8::ff")).isInstanceOf(Refusal.class);
    }

    @Test
    void aConfirmedAddressCannotBeFloodedWithReplies() {
        assertThat(IntStream.range(0, 50).filter(index -> limits.tryNotice("ada@example.org")))
                .hasSize(20);
    }
}
