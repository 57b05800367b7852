package blog.daybook.newsletter;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.database.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class SubscribersCommandTest {

    @TempDir
    Path folder;

    @Test
    void listsGoInAndComeOutOfABackupAsTheyWere() throws IOException {
        Installation blog = Installation.on(Installation.On.H2, folder.resolve("data"));
        Installation restored = Installation.on(Installation.On.H2, folder.resolve("restored"));
        Path all = Files.writeString(folder.resolve("all.txt"), "in@example.org\nout@example.org\nnobody\n");
        Path cleaned = Files.writeString(folder.resolve("cleaned.csv"), "Email Address,CLEAN_TIME\nout@example.org,\n");

        assertThat(blog.run("subscribers", "import", folder.resolve("missing.csv"))
                        .failed())
                .contains("no readable file");
        assertThat(blog.run("subscribers", "import", all, cleaned).succeeded())
                .contains("all.txt, line 3", "Added as subscribers: 1", "not to be mailed: 1");
        blog.run("backup", folder.resolve("backup.zip")).succeeded();
        restored.run("restore", folder.resolve("backup.zip")).succeeded();

        assertThat(restored.run("subscribers", "export", folder.resolve("out.csv"))
                        .succeeded())
                .startsWith("Exported 2 addresses");
        assertThat(folder.resolve("out.csv")).content().contains("in@example.org,active", "out@example.org,bounced");
    }
}
