package blog.daybook.admin;

import blog.daybook.database.BackupFolder;
import blog.daybook.database.Backups;
import blog.daybook.database.StoredBackup;
import blog.daybook.platform.NotFound;
import blog.daybook.site.Site;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** Streams archives. If one fails halfway, the connection is cut, so that no client takes it for whole. */
@Controller
@ConditionalOnWebApplication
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
        backups.writeTo(download(response, "daybook-" + site.dayOf(site.now()) + ".zip"));
    }

    @GetMapping("/admin/backups/{name}")
    void stored(@PathVariable String name, HttpServletResponse response) throws IOException {
        StoredBackup backup = folder.find(name).orElseThrow(NotFound::new);
        folder.copy(backup, download(response, backup.name()));
    }

    private static OutputStream download(HttpServletResponse response, String name) throws IOException {
        response.setContentType("application/zip");
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment().filename(name).build().toString());
        return new BufferedOutputStream(response.getOutputStream());
    }
}
