package blog.daybook.admin;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.database.Installation;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class BackupsTest extends BlogTest {

    @Test
    void anAdminTakesDownloadsAndDeletesABackup(@TempDir Path folder) throws IOException {
        publish("Worth keeping");

        Reply list = admin.follow(admin.submit("/admin/backups"));
        String link = list.html().selectFirst(".rows a").attr("href");
        assertThat(list.texts(".notice")).containsExactly("The blog is backed up.");

        Path download = Files.write(
                folder.resolve("download.zip"), admin.get(link).expect(200).bytes());
        Installation elsewhere = Installation.on(Installation.On.H2, folder);
        elsewhere.run("restore", download).succeeded();
        assertThat(elsewhere.rows().get("posts")).singleElement().asString().contains("Worth keeping");

        assertThat(admin.get(link + "/delete").texts("h1"))
                .singleElement()
                .asString()
                .startsWith("Delete the backup of");
        assertThat(admin.follow(admin.submit(link, "_method", "DELETE")).text()).doesNotContain(link);
        admin.get(link).expect(404);
    }

    @Test
    void theSystemPageShowsStorageToAdminsOnly() {
        admin.submit("/admin/backups");

        assertThat(admin.get("/admin/system").html().text())
                .containsPattern("schema version \\d")
                .contains("Last backup: ", "Disk used");
        ada.get("/admin/system").expect(403);
    }
}
