package blog.daybook.admin;

import blog.daybook.database.backup.BackupFolder;
import blog.daybook.database.backup.Backups;
import blog.daybook.database.backup.StoredBackup.Occasion;
import blog.daybook.platform.NotFound;
import blog.daybook.views.Flash;
import java.io.IOException;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/backups")
class BackupsController {

    private final Backups backups;
    private final BackupFolder folder;
    private final Flash flash;

    BackupsController(Backups backups, BackupFolder folder, Flash flash) {
        this.backups = backups;
        this.folder = folder;
        this.flash = flash;
    }

    @GetMapping
    String index(Model model) {
        model.addAttribute("backups", folder.list());
        model.addAttribute("folder", folder.path());
        return "desk/backups";
    }

    @PostMapping
    String create(RedirectAttributes attributes) {
        backups.store(Occasion.MANUAL);
        return flash.redirect("/admin/backups", attributes, "backups.taken");
    }

    @GetMapping("/{name}/delete")
    String confirmDelete(@PathVariable String name, Model model) {
        model.addAttribute("backup", folder.find(name).orElseThrow(NotFound::new));
        return "desk/delete-backup";
    }

    @DeleteMapping("/{name}")
    String delete(@PathVariable String name, RedirectAttributes attributes) throws IOException {
        folder.delete(folder.find(name).orElseThrow(NotFound::new));
        return flash.redirect("/admin/backups", attributes, "backups.deleted");
    }
}
