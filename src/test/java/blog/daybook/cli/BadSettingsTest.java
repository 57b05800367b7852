package blog.daybook.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.DaybookApplication;
import blog.daybook.cli.startup.Launcher;
import blog.daybook.database.Installation;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
@Tag("slow")
class BadSettingsTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            daybook.time-zone=Mars/Olympus      | DAYBOOK_TIME_ZONE cannot be "Mars/Olympus"
            daybook.page-cache-size=lots        | DAYBOOK_PAGE_CACHE_SIZE (daybook.page-cache-size) cannot be "lots"
            daybook.page-cache-size=-1MB        | a size such as 24MB
            daybook.page-cache=perhaps          | true or false
            daybook.mail-from=a@example.org # b | DAYBOOK_MAIL_FROM
            daybook.backups.check-every=0       | DAYBOOK_BACKUPS_CHECK_EVERY
            daybook.data=${nowhere}             | names no other setting
            management.server.port=eighty       | MANAGEMENT_SERVER_PORT
            spring.mail.port=70000              | up to 65535
            logging.level.root=loud             | logging.level.root
            """)
    void servingIsRefusedInOneLine(String setting, String sentence, CapturedOutput log) {
        Installation blog = setting.startsWith("daybook.data")
                ? new Installation(folder, List.of())
                : Installation.on(Installation.On.H2, folder);

        assertThat(blog.run("serve", "--server.port=0", "--" + setting).failed())
                .contains(sentence)
                .hasLineCount(1);
        assertThat(log.getAll()).doesNotContain("Exception", "\tat ", "WARN", "ERROR", "FAILED");
    }

    @Test
    void aLibrarysWarningIsLoggedOnceTheStartHasSucceeded(CapturedOutput log) {
        List<String> flags = List.of("--logging.threshold.console=warn", "--spring.main.lazy-initialization=false");

        launcher(flags).openWithoutDatabase(Warning.class).close();

        assertThat(log.getAll()).containsOnlyOnce("Mind the gap");
    }

    @Test
    void aPropertiesFileMayBeUtf8OrLatin1() throws IOException {
        for (Charset encoding : List.of(UTF_8, ISO_8859_1)) {
            Path file = Files.writeString(folder.resolve(encoding + ".properties"), "daybook.title=Café", encoding);

            try (var beans = launcher(List.of("--spring.config.additional-location=" + file))
                    .openWithoutDatabase(Warning.class)) {
                assertThat(beans.getEnvironment().getProperty("daybook.title")).isEqualTo("Café");
            }
        }
    }

    private static Launcher launcher(List<String> flags) {
        return new Launcher(DaybookApplication.class, flags, false);
    }

    static class Warning {

        Warning() {
            LoggerFactory.getLogger("org.example.Library").warn("Mind the {}", "gap");
        }
    }
}
