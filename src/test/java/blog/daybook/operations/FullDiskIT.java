package blog.daybook.operations;

import static blog.daybook.operations.Writes.idOf;
import static blog.daybook.operations.Writes.pathOf;
import static blog.daybook.operations.Writes.png;
import static blog.daybook.operations.Writes.publish;
import static blog.daybook.operations.Writes.upload;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import blog.daybook.database.Installation;
import blog.daybook.testing.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fills a small file system of its own, which only root can mount. */
@EnabledOnOs(OS.LINUX)
class FullDiskIT {

    /** With no reserve it is H2 itself that runs out of space, as when a disk fills between the check and the write. */
    @ParameterizedTest
    @ValueSource(strings = {"16MB", "0"})
    void theAuthorKeepsTheTextAndNothingIsCorrupt(String reserve, @TempDir Path folder) throws Exception {
        Path disk = Files.createDirectory(folder.resolve("disk"));
        assumeTrue(run("mount", "-t", "tmpfs", "-o", "size=48m", "tmpfs", disk.toString()), "cannot mount a tmpfs");
        try (Server server = Server.installed(folder)
                .with("DAYBOOK_DATA", disk)
                .with("DAYBOOK_DATABASE_MIN_FREE_SPACE", reserve)
                .start()) {
            Visitor admin = server.admin();
            var published = publish(admin, "Before it filled", "Kept.");
            String before = pathOf(published);
            Object[] form = {"title", "While it was full", "content", "An evening's work. ".repeat(20_000)};

            Path filler = fill(disk);
            assertThat(admin.submit("/posts", form).expect(507).text())
                    .contains("disk", "While it was full", "work. An evening");
            assertThat(admin.submit("/posts/" + idOf(published), "_method", "put", "content", form[3])
                            .expect(507)
                            .text())
                    .contains("work. An evening", ">Save</button>")
                    .doesNotContain("Save draft");
            if (!reserve.equals("0")) {
                admin.get("/actuator/health").expect(503);
                server.kill();
                server.start();
                admin.get(before).expect(200);
            }
            upload(admin, png(1)).expect(507);

            Files.delete(filler);
            await().atMost(Duration.ofSeconds(30))
                    .untilAsserted(() ->
                            assertThat(admin.submit("/posts", form).status()).isBetween(301, 303));
            assertThat(admin.get("/posts.json?status=all").json().findValuesAsString("title"))
                    .containsExactlyInAnyOrder("Before it filled", "While it was full");
            server.kill();
            Installation.on(Installation.On.H2, disk)
                    .run("backup", folder.resolve("every-row.zip"))
                    .succeeded();
        } finally {
            run("umount", "--lazy", disk.toString());
        }
    }

    private static Path fill(Path disk) {
        Path filler = disk.resolve("filler");
        assertThatThrownBy(() -> Files.write(filler, new byte[48 << 20])).isInstanceOf(IOException.class);
        return filler;
    }

    private static boolean run(String... command) throws IOException, InterruptedException {
        return new ProcessBuilder(command).start().waitFor() == 0;
    }
}
