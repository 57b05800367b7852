package blog.daybook.admin.dashboard;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.database.Storage;
import blog.daybook.database.backup.BackupSettings;
import blog.daybook.mail.Mailer;
import blog.daybook.platform.DataFolder;
import blog.daybook.site.Addresses;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class SystemController {

    private final SystemWarnings warnings;
    private final Storage storage;
    private final BackupSettings backups;
    private final DataFolder data;
    private final Mailer mailer;
    private final Addresses addresses;

    SystemController(
            SystemWarnings warnings,
            Storage storage,
            BackupSettings backups,
            DataFolder data,
            Mailer mailer,
            Addresses addresses) {
        this.warnings = warnings;
        this.storage = storage;
        this.backups = backups;
        this.data = data;
        this.mailer = mailer;
        this.addresses = addresses;
    }

    @GetMapping("/admin/system")
    String show(HttpServletRequest request, Model model) {
        model.addAttribute("warnings", warnings.find(request))
                .addAttribute("storage", storage.report())
                .addAttribute(
                        "backupFolder",
                        requireNonNullElse(backups.folder(), data.root().resolve("backups")))
                .addAttribute("mailIsSetUp", mailer.isConfigured())
                .addAttribute("address", addresses.base() + "/")
                .addAttribute("javaVersion", Runtime.version().feature());
        return "desk/system";
    }
}
