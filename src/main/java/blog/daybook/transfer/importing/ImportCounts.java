package blog.daybook.transfer.importing;

import blog.daybook.accounts.Accounts;
import blog.daybook.posts.redirects.Redirects;
import blog.daybook.text.Text;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAddress;
import blog.daybook.transfer.model.OldAuthor;
import blog.daybook.transfer.model.OldTag;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.report.Report;
import blog.daybook.transfer.report.ReportBuilder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Counts each tag, author and site-wide redirect of an import once, and collects the redirects for their old addresses.
 */
final class ImportCounts {

    private final ImportPlan plan;
    private final ImportHistory history;
    private final Accounts accounts;
    private final ReportBuilder report;
    private final Set<String> tags = new HashSet<>();
    private final Set<String> logins = new HashSet<>();
    private final Set<String> addressesSeen = new HashSet<>();
    private final List<SiteRedirect> redirects = new ArrayList<>();

    /** A redirect that does not lead to a post. It is written last, when the slugs of tags and authors are known. */
    record SiteRedirect(String source, Destination destination, String name) {}

    enum Destination {
        TAG,
        TAG_FEED,
        AUTHOR,
        ADDRESS
    }

    ImportCounts(ImportPlan plan, ImportHistory history, Accounts accounts, ReportBuilder report) {
        this.plan = plan;
        this.history = history;
        this.accounts = accounts;
        this.report = report;
    }

    void add(OldTag tag) {
        if (tags.add(Text.key(tag.name()))) {
            report.count(
                    Report.Thing.TAGS,
                    history.tag(tag.name()).isPresent() ? Report.Outcome.UNCHANGED : Report.Outcome.CREATED);
        }
        tag.addresses().forEach(address -> redirect(address, Destination.TAG, tag.name()));
        tag.feeds().forEach(address -> redirect(address, Destination.TAG_FEED, tag.name()));
    }

    void add(@Nullable OldAuthor author, Notes.At notes) {
        if (author == null || !logins.add(Accounts.usernameFor(author.login()))) {
            return;
        }
        boolean known = accounts.findByLogin(author.login()).isPresent();
        report.count(Report.Thing.AUTHORS, known ? Report.Outcome.UNCHANGED : Report.Outcome.CREATED);
        if (!known) {
            notes.add(Reason.NEW_AUTHOR, Accounts.usernameFor(author.login()));
        }
        author.addresses().forEach(address -> redirect(address, Destination.AUTHOR, author.login()));
    }

    void redirect(String address, Destination destination, String name) {
        if (!addressesSeen.add(address)) {
            return;
        }
        String source = plan.addresses().sourceOf(address);
        if (source.equals("/")
                || plan.isPath(source)
                || (destination == Destination.ADDRESS
                        && plan.addresses().ownerOf(source).isPresent())
                || (destination == Destination.ADDRESS && source.equals(Redirects.sourceOf(OldAddress.decode(name))))
                || !plan.addresses().claim(source, -1 - redirects.size())) {
            return;
        }
        for (String spelling : plan.addresses().spellingsOf(source)) {
            boolean known = !history.redirectsAmong(List.of(spelling)).isEmpty();
            report.count(Report.Thing.REDIRECTS, known ? Report.Outcome.UNCHANGED : Report.Outcome.CREATED);
            redirects.add(new SiteRedirect(known ? "" : spelling, destination, name));
        }
    }

    List<SiteRedirect> newRedirects() {
        return redirects.stream()
                .filter(redirect -> !redirect.source().isEmpty())
                .toList();
    }
}
