package blog.daybook.admin.dashboard;

import blog.daybook.accounts.SignedIn;
import blog.daybook.database.backup.BackupSettings;
import blog.daybook.mail.Mailer;
import blog.daybook.platform.DataFolder;
import blog.daybook.posts.Kind;
import blog.daybook.posts.Status;
import blog.daybook.posts.editing.ManagedPosts;
import blog.daybook.site.FirstRun;
import blog.daybook.site.FirstRun.Step;
import blog.daybook.site.Setting;
import blog.daybook.site.Site;
import java.nio.file.Path;
import java.util.List;
import org.springframework.stereotype.Component;

/** Which steps of the first run are neither dismissed nor done. */
@Component
class NextSteps {

    private final FirstRun firstRun;
    private final ManagedPosts posts;
    private final Site site;
    private final Mailer mailer;
    private final BackupSettings backups;
    private final DataFolder data;

    NextSteps(
            FirstRun firstRun, ManagedPosts posts, Site site, Mailer mailer, BackupSettings backups, DataFolder data) {
        this.firstRun = firstRun;
        this.posts = posts;
        this.site = site;
        this.mailer = mailer;
        this.backups = backups;
        this.data = data;
    }

    List<Step> of(SignedIn me) {
        return me.isAdmin()
                ? firstRun.openSteps().stream()
                        .filter(step -> !isDone(step, me))
                        .toList()
                : List.of();
    }

    private boolean isDone(Step step, SignedIn me) {
        return switch (step) {
            case WELCOME -> posts.count(me, ManagedPosts.Filter.of(null, null)) > 0;
            case TITLE -> !site.settings().title().equals(Setting.TITLE.initial());
            case POST -> posts.count(me, ManagedPosts.Filter.of(Status.PUBLISHED, Kind.POST)) > 0;
            case ABOUT -> posts.count(me, ManagedPosts.Filter.of(Status.PUBLISHED, Kind.PAGE)) > 0;
            case MAIL -> mailer.isConfigured();
            case BACKUPS -> backupsLeaveTheDataFolder();
        };
    }

    private boolean backupsLeaveTheDataFolder() {
        Path folder = backups.folder();
        return folder != null && !folder.toAbsolutePath().normalize().startsWith(data.root());
    }
}
