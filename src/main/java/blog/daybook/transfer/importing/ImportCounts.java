package blog.daybook.transfer.importing;

import blog.daybook.accounts.Accounts;
import blog.daybook.posts.redirects.Redirects;
import blog.daybook.text.Text;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAddress;
import blog.daybook.transfer.model.OldAuthor;
import blog.daybook.transfer.model.OldTag;
import blog.daybook.transfer.model.Reason;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Counts the tags, authors and site-wide redirects of an import, each once, and gathers the old addresses of each. */
final class ImportCounts {

    private final ImportPlan plan;
    private final ImportHistory ledger;
    private final Accounts accounts;
    private final ReportBuilder tally;
    private final Set<String> tags = new HashSet<>();
    private final Set<String> logins = new HashSet<>();
    private final Set<String> addressesSeen = new HashSet<>();
    private final List<SiteRedirect> redirects = new ArrayList<>();

    /** A redirect that is no post's. It is written last, when the slugs of the tags and authors are known. */
    record SiteRedirect(String source, Leads leads, String name) {}

    enum Leads {
        TO_TAG,
        TO_TAG_FEED,
        TO_AUTHOR,
        TO_TARGET
    }

    ImportCounts(ImportPlan plan, ImportHistory ledger, Accounts accounts, ReportBuilder tally) {
        this.plan = plan;
        this.ledger = ledger;
        this.accounts = accounts;
        this.tally = tally;
    }

    void meet(OldTag tag) {
        if (tags.add(Text.key(tag.name()))) {
            tally.count(
                    Report.Thing.TAGS,
                    ledger.tag(tag.name()).isPresent() ? Report.Outcome.UNCHANGED : Report.Outcome.CREATED);
        }
        tag.addresses().forEach(address -> redirect(address, Leads.TO_TAG, tag.name()));
        tag.feeds().forEach(address -> redirect(address, Leads.TO_TAG_FEED, tag.name()));
    }

    void meet(@Nullable OldAuthor author, Notes.At notes) {
        if (author == null || !logins.add(Accounts.usernameFor(author.login()))) {
            return;
        }
        boolean known = accounts.findByLogin(author.login()).isPresent();
        tally.count(Report.Thing.AUTHORS, known ? Report.Outcome.UNCHANGED : Report.Outcome.CREATED);
        if (!known) {
            notes.add(Reason.NEW_AUTHOR, Accounts.usernameFor(author.login()));
        }
        author.addresses().forEach(address -> redirect(address, Leads.TO_AUTHOR, author.login()));
    }

    void redirect(String address, Leads leads, String name) {
        if (!addressesSeen.add(address)) {
            return;
        }
        String source = plan.addresses().sourceOf(address);
        if (source.equals("/")
                || plan.isPath(source)
                || (leads == Leads.TO_TARGET && plan.addresses().ownerOf(source).isPresent())
                || (leads == Leads.TO_TARGET && source.equals(Redirects.sourceOf(OldAddress.decode(name))))
                || !plan.addresses().claim(source, -1 - redirects.size())) {
            return;
        }
        for (String spelling : plan.addresses().spellingsOf(source)) {
            boolean known = !ledger.redirectsAmong(List.of(spelling)).isEmpty();
            tally.count(Report.Thing.REDIRECTS, known ? Report.Outcome.UNCHANGED : Report.Outcome.CREATED);
            redirects.add(new SiteRedirect(known ? "" : spelling, leads, name));
        }
    }

    List<SiteRedirect> newRedirects() {
        return redirects.stream()
                .filter(redirect -> !redirect.source().isEmpty())
                .toList();
    }
}
