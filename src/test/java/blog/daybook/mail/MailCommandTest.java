package blog.daybook.mail;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.database.Installation;
import blog.daybook.database.Installation.On;
import blog.daybook.testing.RecordingSmtp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class MailCommandTest {

    /** This reaches 127.0.0.1, but is not among the names that count as this machine. */
    private static final String ELSEWHERE = "127.1";

    @AutoClose
    private final RecordingSmtp server = new RecordingSmtp(0).offeringLogin();

    @TempDir
    Path data;

    MailCommandTest() throws IOException {}

    @Test
    void thePasswordGoesToThisMachineWithoutTls() {
        assertThat(test(through("127.0.0.1")).succeeded()).contains("ada@example.org");

        assertThat(server.commands())
                .contains("MAIL FROM:<blog@example.org>")
                .anyMatch(line -> line.startsWith("AUTH"));
        assertThat(data).isEmptyDirectory();
    }

    @Test
    void thePasswordGoesElsewhereWithoutTlsOnlyIfThatIsAllowed() {
        Installation blog = through(ELSEWHERE).with("--spring.mail.properties.mail.smtp.starttls.enable=true");

        assertThat(test(blog).failed()).contains("STARTTLS", "DAYBOOK_MAIL_ALLOW_PLAIN_PASSWORD");
        assertThat(server.commands()).noneMatch(line -> line.startsWith("AUTH"));

        test(blog.with("--daybook.mail-allow-plain-password=true")).succeeded();
        assertThat(server.commands()).anyMatch(line -> line.startsWith("AUTH"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"blog@example.org   # the sender", "blog@example.org#x", "blog", "a@b.org, c@d.org"})
    void aBadSenderIsRefused(String sender) {
        assertThat(test(through("127.0.0.1").with("--daybook.mail-from=" + sender))
                        .failed())
                .startsWith("DAYBOOK_MAIL_FROM cannot be");
    }

    @Test
    void eachFailureIsOneLineThatNamesASetting() throws IOException {
        assertThat(test(Installation.on(On.H2, data)).failed()).contains("SPRING_MAIL_HOST");
        assertThat(test(through("127.0.0.1").with("--spring.mail.ssl.enabled=true"))
                        .failed())
                .contains("TLS connection")
                .hasLineCount(1);
        server.close();
        assertThat(test(through("127.0.0.1")).failed())
                .contains("does not answer", "SPRING_MAIL_PORT")
                .hasLineCount(1);
    }

    @Test
    void theDocumentedBlockHasNothingThatSystemdWouldTakeIntoAValue() throws IOException {
        List<String> block = Files.readString(Path.of("docs/settings.md"))
                .replaceFirst("(?s).*## Mail.*?```sh\n(.*?)```.*", "$1")
                .lines()
                .toList();

        assertThat(block).isNotEmpty().allMatch(line -> line.matches("[A-Z_]+=[\\w@.-]+"));
    }

    private Installation through(String host) {
        return Installation.on(On.H2, data)
                .with("--spring.mail.host=" + host)
                .with("--spring.mail.port=" + server.port())
                .with("--spring.mail.username=blog@example.org")
                .with("--spring.mail.password=secret");
    }

    private static Installation.Result test(Installation blog) {
        return blog.run("mail", "test", "ada@example.org");
    }
}
