package blog.daybook.transfer.formats.markdown;

import blog.daybook.messages.Messages;
import blog.daybook.site.Setting;
import blog.daybook.transfer.formats.ImportContext;
import blog.daybook.transfer.formats.markdown.files.FrontMatter;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.formats.markdown.generators.DaybookExport;
import blog.daybook.transfer.formats.markdown.generators.Generator;
import blog.daybook.transfer.formats.markdown.generators.Generators;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.model.Entry;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldBlog;
import blog.daybook.transfer.model.OldComment;
import blog.daybook.transfer.model.OldSite;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.model.UnreadableException;
import java.io.IOException;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads a folder of Markdown files. A file that cannot be read is reported, and the others are still imported. */
final class MarkdownFolder implements OldBlog {

    private static final Pattern HTML_POST = Pattern.compile("(?i)(.*/)?_(posts|drafts)/.+\\.html?");
    private static final Pattern OTHER_MARKUP =
            Pattern.compile("(?i).+\\.(textile|rst|adoc|asciidoc|org|rmd|qmd|mdoc|ipynb|njk|liquid|astro)");
    private static final Pattern OF_A_THEME = Pattern.compile("(.*/)?(themes|vendor|_site|archetypes|scaffolds)/.*");

    private final SiteFiles site;
    private final Generator generator;
    private final Messages messages;
    private final List<PostFile> content;
    private final Translations translations;
    private final EntryFactory entryFactory;

    /**
     * Dates without an offset are read in the zone of the site's configuration or, if it names none, in that of the
     * context.
     */
    MarkdownFolder(ImportContext context, Messages messages) {
        this.site = new SiteFiles(context);
        this.generator = Generators.of(site);
        this.messages = messages;
        this.content = site.names().stream()
                .flatMap(name -> generator.fileAt(name).stream())
                .filter(this::isText)
                .toList();
        Privacy privacy = new Privacy(generator, site, context.options().publish());
        this.translations = new Translations(generator.language());
        for (PostFile file : content) {
            readAhead(file, privacy);
        }
        boolean besidePosts =
                content.stream().anyMatch(file -> PostFile.isMarkdown(file.name()) && file.isInPostFolder());
        this.entryFactory = new EntryFactory(generator, privacy, translations, context, besidePosts);
    }

    /** Whether a file with this name shows that its folder is a folder of posts. */
    static boolean isPost(String name) {
        return PostFile.mayBePost(name) || HTML_POST.matcher(name).matches() || name.equals(DaybookExport.MANIFEST);
    }

    private boolean isText(PostFile file) {
        return PostFile.isMarkdown(file.name())
                || HTML_POST.matcher(file.name()).matches()
                || (PostFile.isHtml(file.name())
                        && site.frontMatter(file.sitePath()).exists());
    }

    /** Finds the translations, and has the generator read its data files before any post depends on them. */
    private void readAhead(PostFile bare, Privacy privacy) {
        try {
            Notes.At notes = Notes.IGNORED.at(bare.sitePath());
            FrontMatter text = textOf(bare, notes);
            PostFile file = generator.withSiteValues(bare.with(text.fields()));
            if (isPost(file, text) && !DaybookExport.wrote(file)) {
                translations.add(file, privacy.isPublic(file, text, notes));
            }
        } catch (UnreadableException | IOException e) {
            // The file is reported when its turn comes.
        }
    }

    /** Translations come last, so that each original has the first claim to its address. */
    @Override
    public void read(Consumer<Entry> entries, Notes notes) {
        for (String name : site.names()) {
            if (generator.fileAt(name).isPresent() && OTHER_MARKUP.matcher(name).matches()) {
                notes.add(Reason.NOT_A_POST, name, "");
            } else if (generator.fileAt(name).isEmpty()
                    && PostFile.mayBePost(name)
                    && !OF_A_THEME.matcher(name).matches()) {
                notes.add(Reason.NOT_CONTENT, name, "");
            }
        }
        content.stream()
                .sorted(Comparator.comparing(
                        file -> translations.originalOf(file).isPresent()))
                .forEachOrdered(file -> entryOf(file, notes.at(file.sitePath())).ifPresent(entries));
    }

    private Optional<Entry> entryOf(PostFile bare, Notes.At notes) {
        if (!site.folder().holds(bare.path())) {
            notes.add(Reason.OUTSIDE_FOLDER, "");
            return Optional.empty();
        }
        try {
            FrontMatter text = textOf(bare, notes);
            PostFile file = generator.withSiteValues(bare.with(text.fields()));
            if (!isPost(file, text)) {
                notes.add(file.isSectionIndex() ? Reason.SECTION_FILE : Reason.NOT_A_POST, "");
                return Optional.empty();
            }
            List<OldComment> comments = CommentsFile.read(site.folder(), file.sitePath(), text.fields());
            return Optional.of(entryFactory.make(file, text, comments, notes));
        } catch (UnreadableException e) {
            notes.add(Reason.UNREADABLE_FILE, e.explain(messages));
        } catch (IOException e) {
            notes.add(Reason.UNREADABLE_FILE, e.toString());
        }
        return Optional.empty();
    }

    private FrontMatter textOf(PostFile file, Notes.At notes) throws IOException {
        return generator.read(site.content(file.sitePath(), notes.notes()), notes);
    }

    private boolean isPost(PostFile file, FrontMatter text) {
        return (text.fields().exists() || !text.body().isBlank()) && generator.isPost(file, text.body());
    }

    @Override
    public OldSite site() {
        Fields config = generator.config();
        Map<Setting, String> settings = new EnumMap<>(Setting.class);
        settings.put(Setting.TITLE, config.text("title"));
        settings.put(Setting.TAGLINE, config.text("tagline", "subtitle", "description"));
        settings.put(Setting.LANGUAGE, generator.language());
        settings.put(Setting.TIME_ZONE, config.text("timezone", "time_zone"));
        return new OldSite(
                generator.name(),
                settings,
                generator.home().isEmpty() ? List.of() : List.of(generator.home()),
                generator.redirects(),
                config.get("media_files").texts());
    }
}
