package blog.daybook.transfer.importing;

import blog.daybook.accounts.Accounts;
import blog.daybook.messages.Messages;
import blog.daybook.platform.Failure;
import blog.daybook.site.Setting;
import blog.daybook.site.Site;
import blog.daybook.transfer.formats.ImportFormat;
import blog.daybook.transfer.formats.ImportSource;
import blog.daybook.transfer.formats.ImportSourceOpener;
import blog.daybook.transfer.io.ImportFolders;
import blog.daybook.transfer.media.ImportedMedia;
import blog.daybook.transfer.media.MediaImporter;
import blog.daybook.transfer.model.ImportOptions;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAddress;
import blog.daybook.transfer.model.OldAddressIndex;
import blog.daybook.transfer.model.OldBlog;
import blog.daybook.transfer.model.OldSite;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.model.UnreadableException;
import blog.daybook.transfer.report.Report;
import blog.daybook.transfer.report.ReportBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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

    private final List<ImportFormat> formats;
    private final ImportedPosts importedPosts;
    private final Accounts accounts;
    private final ImportHistory history;
    private final EntryWriter writer;
    private final SiteSettingsImporter settingsImporter;
    private final Site site;
    private final Messages messages;
    private final ImportFolders folders;
    private final ImportedMedia importedMedia;

    Importer(
            List<ImportFormat> formats,
            ImportedPosts importedPosts,
            Accounts accounts,
            ImportHistory history,
            EntryWriter writer,
            SiteSettingsImporter settingsImporter,
            Site site,
            Messages messages,
            ImportFolders folders,
            ImportedMedia importedMedia) {
        this.formats = formats;
        this.importedPosts = importedPosts;
        this.accounts = accounts;
        this.history = history;
        this.writer = writer;
        this.settingsImporter = settingsImporter;
        this.site = site;
        this.messages = messages;
        this.folders = folders;
        this.importedMedia = importedMedia;
    }

    /** The report refers to the export by the given name. A failure's message is in the current language. */
    public Report run(Path path, String name, ImportOptions options, Progress progress) throws IOException {
        ReportBuilder report = new ReportBuilder();
        try (ImportFolders.Space unpacked = folders.open()) {
            ImportSource source =
                    new ImportSourceOpener(formats, options, site.zone(), report).open(path, name, unpacked.path());
            ImportPlan plan = plan(source.blog(), options, progress);
            OldSite old = source.blog().site();
            if (plan.size() == 0) {
                refuseIfNothingIsReadable(source.blog(), name);
            }
            Map<Setting, String> settings = settingsImporter.from(old);
            settings.forEach((setting, value) -> report.add(Reason.SETTING, setting.field(), value));
            settingsImporter.apply(options.dryRun() ? Map.of() : settings);
            importAll(source, name, plan, options, report, progress);
            return report.build(old.format(), options.dryRun());
        } catch (UnreadableException e) {
            throw new Failure(e.explain(messages), e);
        }
    }

    private ImportPlan plan(OldBlog blog, ImportOptions options, Progress progress) throws IOException {
        SingletonSupplier<ImportPlan> plan = SingletonSupplier.of(() -> {
            OldSite old = blog.site();
            List<String> homes = Stream.concat(
                            Stream.of(options.oldUrl()).filter(url -> !url.isEmpty()), old.homes().stream())
                    .toList();
            ZoneId zone = Optional.ofNullable(settingsImporter.from(old).get(Setting.TIME_ZONE))
                    .map(ZoneId::of)
                    .orElse(site.zone());
            return new ImportPlan(new OldAddressIndex(homes), zone, site.now(), history, importedPosts);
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
        if (blog.mustHavePosts()) {
            throw new UnreadableException("noPosts", name);
        }
    }

    private void importAll(
            ImportSource source,
            String name,
            ImportPlan plan,
            ImportOptions options,
            ReportBuilder report,
            Progress progress)
            throws IOException {
        OldSite old = source.blog().site();
        ImportCounts counts = new ImportCounts(plan, history, accounts, report);
        MediaImporter files = importedMedia.importerFor(source, options, plan.addresses(), report);
        Set<String> siteSources = old.redirects().keySet().stream()
                .map(plan.addresses()::sourceOf)
                .collect(Collectors.toSet());
        EntryPreparer preparer = new EntryPreparer(
                plan, counts, files, siteSources, importedPosts, history, report, messages.get("import.anonymous"));
        AtomicInteger done = new AtomicInteger();
        Map<String, String> originals = new LinkedHashMap<>();
        long total = (long) plan.size() + old.files().size();
        try (BatchWriter batches = new BatchWriter(options.dryRun() ? batch -> {} : writer::write)) {
            source.blog()
                    .read(
                            entry -> {
                                preparer.prepare(entry, done.get()).ifPresent(batches::add);
                                if (!entry.origin().originalKey().isEmpty()) {
                                    originals.put(
                                            entry.origin().key(), entry.origin().originalKey());
                                }
                                progress.at(done.incrementAndGet(), total);
                            },
                            report);
            batches.finish();
        }
        writer.linkTranslations(options.dryRun() ? Map.of() : originals);
        for (String file : old.files()) {
            files.importFile(OldAddress.of(file), null, true, true, report.at(name));
            progress.at(done.incrementAndGet(), total);
        }
        old.redirects()
                .forEach((address, target) -> counts.redirect(address, ImportCounts.Destination.ADDRESS, target));
        files.redirects()
                .forEach((address, target) -> counts.redirect(address, ImportCounts.Destination.ADDRESS, target));
        List<ImportCounts.SiteRedirect> redirects = options.dryRun() ? List.of() : counts.newRedirects();
        for (int from = 0; from < redirects.size(); from += REDIRECTS_AT_ONCE) {
            writer.writeRedirects(redirects.subList(from, Math.min(redirects.size(), from + REDIRECTS_AT_ONCE)));
        }
    }
}
