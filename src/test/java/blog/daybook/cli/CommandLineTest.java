package blog.daybook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.DaybookApplication;
import blog.daybook.database.Installation;
import blog.daybook.database.Installation.On;
import blog.daybook.database.Installation.Result;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class CommandLineTest {

    @TempDir
    Path folder;

    static Stream<String> commands() {
        return namesUnder(Daybook.commandLine(DaybookApplication.class));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void helpStartsNothing(String command) {
        Result help = run((command + " --help").substring("daybook ".length()));

        assertThat(help.succeeded()).startsWith("Usage: " + command);
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "srve",
                "db",
                "backup",
                "restore a b",
                "db migrate --to x",
                "db rollback --steps 0",
                "serve --server.port 1"
            })
    void wrongUsageIsStatusTwo(String arguments) {
        Result result = run(arguments);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("--help").doesNotContain("Exception");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @Tag("slow")
    void aDatabaseThatIsAwayIsNamedWithoutItsPassword() throws IOException {
        int closed;
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            closed = socket.getLocalPort();
        }

        assertThat(runWithUrl("jdbc:postgresql://127.0.0.1:" + closed + "/blog?password=hunter2"))
                .contains("127.0.0.1:" + closed, "SPRING_DATASOURCE_URL")
                .doesNotContain("hunter2");
        assertThat(runWithUrl("postgres://me:hunter2@127.0.0.1/blog"))
                .contains("jdbc:postgresql://")
                .doesNotContain("hunter2");
    }

    @Test
    @Tag("slow")
    void aSettingThatCannotBeUsedIsNamed() {
        assertThat(run("db status --daybook.backups.keep=many").failed()).contains("daybook.backups.keep");
    }

    private Result run(String arguments) {
        return Installation.on(On.H2, folder).run((Object[]) arguments.split(" "));
    }

    private String runWithUrl(String url) {
        return new Installation(folder, List.of("--daybook.data=" + folder, "--spring.datasource.url=" + url))
                .run("db", "status")
                .failed();
    }

    private static Stream<String> namesUnder(CommandLine command) {
        return Stream.concat(
                Stream.of(command.getCommandSpec().qualifiedName()),
                command.getSubcommands().values().stream().flatMap(CommandLineTest::namesUnder));
    }
}
