package blog.daybook.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.database.Installation;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class MovingCommandsTest {

    @Test
    void aFolderComesInAndLeavesAsAStaticSiteWithoutOpeningThePort(@TempDir Path folder) throws IOException {
        Path post = Files.writeString(folder.resolve("2020-03-04-tea.md"), "---\ntitle: Tea\n---\nHot");
        Installation blog = Installation.on(Installation.On.H2, folder.resolve("data"));

        assertThat(blog.run("import", folder.resolve("missing")).failed()).contains("no readable file");
        Path links = Files.writeString(folder.resolve("links.txt"), "/2020/03/04/tea/\n/2020/03/\n/lost/tea.php\n");
        assertThat(blog.run("import", post, "--check-links", links).succeeded())
                .contains("Posts: 1 published", "2 of 3", "/lost/tea.php  Probably /2020/03/04/tea/");
        assertThat(blog.run("export", folder).failed()).contains("not an empty folder");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            blog.with("--server.port=" + taken.getLocalPort())
                    .run("export", folder.resolve("site"), "--format", "html")
                    .succeeded();
        }

        assertThat(folder.resolve("site/2020/03/04/tea/index.html"))
                .content(UTF_8)
                .contains("<p>Hot</p>");
    }
}
