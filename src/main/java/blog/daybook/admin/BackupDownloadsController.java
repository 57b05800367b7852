package blog.daybook.admin;

import blog.daybook.database.backup.BackupFolder;
import blog.daybook.database.backup.Backups;
import blog.daybook.database.backup.StoredBackup;
import blog.daybook.platform.NotFound;
import blog.daybook.site.Site;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

@Controller
class BackupDownloadsController {

    private final Backups backups;
    private final BackupFolder folder;
    private final Site site;

    BackupDownloadsController(Backups backups, BackupFolder folder, Site site) {
        this.backups = backups;
        this.folder = folder;
        this.site = site;
    }

    /** The blog as it is now. Nothing is stored, which is why this can be a GET, and a script needs no token. */
    @GetMapping("/admin/backup.zip")
    void fresh(HttpServletResponse response) throws IOException {
        Download.send(response, "daybook-" + site.today() + ".zip", "application/zip", backups::writeTo);
    }

    @GetMapping("/admin/backups/{name}")
    void stored(@PathVariable String name, HttpServletResponse response) throws IOException {
        StoredBackup backup = folder.find(name).orElseThrow(NotFound::new);
        Download.send(response, backup.name(), "application/zip", out -> folder.copy(backup, out));
    }
}
