package blog.daybook.transfer.importing;

import blog.daybook.accounts.Accounts;
import blog.daybook.messages.Messages;
import blog.daybook.platform.Failure;
import blog.daybook.site.Setting;
import blog.daybook.site.Site;
import blog.daybook.transfer.formats.ghost.GhostFile;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAddress;
import blog.daybook.transfer.model.OldBlog;
import blog.daybook.transfer.model.OldSite;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.model.Unreadable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.util.function.SingletonSupplier;

/** Imports a file or folder. It reads all of it before it writes anything, so a broken export changes nothing. */
@Service
public class Importer {

    private static final int REDIRECTS_AT_ONCE = 1000;

    private final ImportedPosts arrivals;
    private final Accounts accounts;
    private final ImportHistory ledger;
    private final EntryWriter writer;
    private final SiteSettingsImporter adoption;
    private final Site site;
    private final Messages messages;
    private final ImportFolders scratch;
    private final ImportedMedia shelves;

    Importer(
            ImportedPosts arrivals,
            Accounts accounts,
            ImportHistory ledger,
            EntryWriter writer,
            SiteSettingsImporter adoption,
            Site site,
            Messages messages,
            ImportFolders scratch,
            ImportedMedia shelves) {
        this.shelves = shelves;
        this.arrivals = arrivals;
        this.accounts = accounts;
        this.ledger = ledger;
        this.writer = writer;
        this.adoption = adoption;
        this.site = site;
        this.messages = messages;
        this.scratch = scratch;
    }

    /** The name is what the report calls the export. A failure explains itself in the current language. */
    public Report run(Path path, String name, ImportOptions options, Progress progress) throws IOException {
        ReportBuilder tally = new ReportBuilder();
        try (ImportFolders.Space unpacked = scratch.open()) {
            ImportSource source = new ImportSource.Opener(options.encoding(), site.zone(), messages, tally)
                    .open(path, name, unpacked.path());
            ImportPlan plan = plan(source.blog(), options, progress);
            OldSite old = source.blog().site();
            if (plan.size() == 0) {
                refuseIfNothingIsReadable(source.blog(), name);
            }
            Map<Setting, String> settings = adoption.from(old);
            settings.forEach((setting, value) -> tally.add(Reason.SETTING, setting.field(), value));
            adoption.apply(options.dryRun() ? Map.of() : settings);
            bring(source, name, plan, options, tally, progress);
            return tally.report(old.format(), options.dryRun());
        } catch (Unreadable e) {
            throw new Failure(e.explain(messages), e);
        }
    }

    private ImportPlan plan(OldBlog blog, ImportOptions options, Progress progress) throws IOException {
        SingletonSupplier<ImportPlan> plan = SingletonSupplier.of(() -> {
            OldSite old = blog.site();
            List<String> homes = Stream.concat(
                            Stream.of(options.oldUrl()).filter(url -> !url.isEmpty()), old.homes().stream())
                    .toList();
            ZoneId zone = Optional.ofNullable(adoption.from(old).get(Setting.TIME_ZONE))
                    .map(ZoneId::of)
                    .orElse(site.zone());
            return new ImportPlan(new OldAddressIndex(homes), zone, site.now(), ledger, arrivals);
        });
        blog.read(
                entry -> {
                    plan.obtain().add(entry);
                    progress.at(plan.obtain().size(), 0);
                },
                Notes.IGNORED);
        plan.obtain().finish();
        return plan.obtain();
    }

    private static void refuseIfNothingIsReadable(OldBlog blog, String name) throws IOException {
        List<String> faults = new ArrayList<>();
        blog.read(
                entry -> {},
                (reason, place, detail) ->
                        faults.addAll(reason == Reason.UNREADABLE_FILE ? List.of(detail) : List.of()));
        if (!faults.isEmpty()) {
            throw new Failure(faults.get(0));
        }
        if (blog instanceof GhostFile) {
            throw new Unreadable("noPosts", name);
        }
    }

    private void bring(ImportSource source, String name, ImportPlan plan, ImportOptions options, ReportBuilder tally, Progress progress)
            throws IOException {
        OldSite old = source.blog().site();
        ImportCounts census = new ImportCounts(plan, ledger, accounts, tally);
        MediaImporter files = new MediaImporter(source, options, plan.addresses(), shelves.open(options.dryRun(), tally));
        Set<String> siteSources = old.redirects().keySet().stream()
                .map(plan.addresses()::sourceOf)
                .collect(Collectors.toSet());
        EntryPreparer preparation = new EntryPreparer(
                plan, census, files, siteSources, arrivals, ledger, tally, messages.get("import.anonymous"));
        AtomicInteger done = new AtomicInteger();
        long total = (long) plan.size() + old.files().size();
        try (Batches batches = new Batches(options.dryRun() ? batch -> {} : writer::write)) {
            source.blog()
                    .read(
                            entry -> {
                                preparation.prepare(entry, done.get()).ifPresent(batches::add);
                                progress.at(done.incrementAndGet(), total);
                            },
                            tally);
            batches.finish();
        }
        for (String file : old.files()) {
            files.bring(OldAddress.of(file), null, true, tally.at(name));
            progress.at(done.incrementAndGet(), total);
        }
        old.redirects().forEach((address, target) -> census.redirect(address, ImportCounts.Leads.TO_TARGET, target));
        files.redirects().forEach((address, target) -> census.redirect(address, ImportCounts.Leads.TO_TARGET, target));
        List<ImportCounts.SiteRedirect> redirects = options.dryRun() ? List.of() : census.newRedirects();
        for (int from = 0; from < redirects.size(); from += REDIRECTS_AT_ONCE) {
            writer.writeRedirects(redirects.subList(from, Math.min(redirects.size(), from + REDIRECTS_AT_ONCE)));
        }
    }
}
