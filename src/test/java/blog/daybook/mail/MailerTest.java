package blog.daybook.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import blog.daybook.testing.RecordingSmtp;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mail.javamail.JavaMailSenderImpl;

class MailerTest {

    @AutoClose
    private final RecordingSmtp server = new RecordingSmtp(0).offeringLogin();

    private final JavaMailSenderImpl sender = new JavaMailSenderImpl();

    MailerTest() throws IOException {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RCPT | 550 5.1.1 No such user                                            | true  | the recipient
            RCPT | 550 5.1.1 <sender@example.org>: unknown in relay recipient table  | true  | the recipient
            RCPT | 550 Mailbox unavailable                                           | true  | the recipient
            RCPT | 556 5.1.10 The domain takes no mail                               | true  | the recipient
            RCPT | 450 4.2.0 Greylisted                                              | false | later
            RCPT | 553 5.7.1 <blog@example.org>: Sender address rejected: not yours  | false | DAYBOOK_MAIL_FROM
            RCPT | 550 5.1.1 <blog@example.org>: Sender address rejected: unknown    | false | DAYBOOK_MAIL_FROM
            RCPT | 550 relay not permitted                                           | false | SPRING_MAIL_USERNAME
            RCPT | 530 Please identify yourself                                      | false | SPRING_MAIL_USERNAME
            MAIL | 550 5.1.1 No such user                                            | false | DAYBOOK_MAIL_FROM
            AUTH | 535 5.7.8 Wrong password                                          | false | refused the login
            .    | 451 4.3.0 The queue is full                                       | false | later
            .    | 554 The address is 100% unverified                                | false | DAYBOOK_MAIL_FROM
            """)
    void onlyTheRecipientsOwnFaultIsPermanent(String command, String reply, boolean permanent, String advice) {
        server.answer(command, reply);

        MailFailure failure = catchThrowableOfType(MailFailure.class, () -> send("ada@example.org"));

        assertThat(failure.isPermanent()).isEqualTo(permanent);
        assertThat(failure.isUnconfirmed()).isFalse();
        assertThat(failure.getMessage()).contains(reply, advice).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource({
        "ada@例子.example, ada@xn--fsqu00a.example",
        "ada@例子。example, ada@xn--fsqu00a.example",
        "Ada <Ada@BÜCHER.example>, Ada@xn--bcher-kva.example",
        "ada@straße.example, ada@xn--strae-oqa.example"
    })
    void aDomainIsSentAsPunycode(String typed, String sent) {
        send(typed);

        assertThat(server.commands()).contains("RCPT TO:<" + sent + ">");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "ada", "zoë@example.org", "a@example.org, b@example.org", "all: a@example.org;"})
    void whatIsNotOneSendableAddressIsGivenUpWithoutConnecting(String recipient) {
        assertThat(catchThrowableOfType(MailFailure.class, () -> send(recipient))
                        .isPermanent())
                .isTrue();
        assertThat(server.connectionsMade()).isZero();
    }

    @Test
    void theSenderMayHaveANameAndADomainInAnyScript() {
        send("ada@example.org");

        assertThat(server.commands()).contains("MAIL FROM:<blog@xn--fsqu00a.example>");
        assertThat(server.received().get(0).header("From"))
                .isEqualTo("=?UTF-8?Q?Caf=C3=A9?= <blog@xn--fsqu00a.example>");
    }

    @ParameterizedTest
    @CsvSource({"DATA, false", "., true"})
    void aLostConnectionLeavesDoubtOnlyAfterTheWholeMessage(String command, boolean unconfirmed) {
        server.answer(command, RecordingSmtp.HANG_UP);

        MailFailure failure = catchThrowableOfType(MailFailure.class, () -> send("ada@example.org"));

        assertThat(failure.isUnconfirmed()).isEqualTo(unconfirmed);
        assertThat(failure.isPermanent()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {".", "QUIT"})
    void aJobDoesNotRepeatAMessageBecauseOfALateReply(String slowCommand) {
        CompletableFuture<String> lateReply = new CompletableFuture<>();
        server.answer(command -> command.equals(slowCommand) ? lateReply.join() : null);
        sender.getJavaMailProperties().setProperty("mail.smtp.timeout", "3000");
        try {
            assertThatNoException()
                    .isThrownBy(() -> mailer().sendOrGiveUp(new PlainMail("ada@example.org", "Hi", "Text")));
        } finally {
            lateReply.complete("250 taken");
        }

        assertThat(server.recipients()).containsExactly("ada@example.org");
    }

    @Test
    void theProtocolSmtpsSpeaksNothingButTls() {
        sender.setProtocol("smtps");

        assertThat(catchThrowableOfType(MailFailure.class, () -> send("ada@example.org")))
                .hasMessageContaining("TLS connection");
        assertThat(server.received()).isEmpty();
    }

    private void send(String recipient) {
        mailer().send(new PlainMail(recipient, "Hi", "Text"));
    }

    private Mailer mailer() {
        sender.setHost("127.0.0.1");
        sender.setPort(server.port());
        sender.setUsername("blog");
        sender.setPassword("secret");
        return new Mailer(sender, MailAddresses.parse("Café <blog@例子.example>").orElseThrow());
    }
}
