package blog.daybook.transfer.formats.markdown;

import static java.util.Objects.requireNonNull;

import blog.daybook.messages.Messages;
import blog.daybook.transfer.formats.ImportContext;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.Entry;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldBlog;
import blog.daybook.transfer.model.OldSite;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.model.UnreadableException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a folder of Markdown files. A file that cannot be read is reported, and the others are still imported. */
final class MarkdownFolder implements OldBlog {

    private static final long LARGEST_FILE = 24L * 1024 * 1024;
    private static final Pattern MARKDOWN = Pattern.compile("(?i).+\\.(" + PostFile.MARKDOWN_ENDINGS + ")");
    private static final Pattern HTML = Pattern.compile("(?i).+\\.html?");
    private static final Pattern HTML_POST = Pattern.compile("(?i)(.*/)?_(posts|drafts)/.+\\.html?");
    private static final Pattern OTHER_MARKUP = Pattern.compile("(?i).+\\.(textile|rst|adoc|asciidoc|org|rmd|ipynb)");
    private static final Pattern SECTION = Pattern.compile("(?i)(.*/)?_index\\.[^/]+");
    private static final Pattern LIST = Pattern.compile("(?i)(.*/)?(tags?|categor(y|ies)|archives?|search)");
    private static final Pattern ABOUT_THE_FOLDER =
            Pattern.compile("(?i)(readme|license|licence|changelog|contributing|code_of_conduct)\\.\\w+");

    private final Folder folder;
    private final SortedMap<String, Path> files;
    private final SiteLayout layout;
    private final @Nullable Charset encoding;
    private final Messages messages;
    private final EntryFactory entryFactory;

    /**
     * Dates without an offset are read in the zone of the site's configuration or, if it names none, in that of the
     * context.
     */
    MarkdownFolder(ImportContext context, Messages messages) throws IOException {
        this.folder = context.folder();
        this.files = context.files();
        this.encoding = context.encoding();
        this.messages = messages;
        SiteLayout apparent = SiteLayout.of(folder, context.notes()).around(files.keySet());
        this.layout = apparent.generator() == SiteLayout.Generator.UNKNOWN
                        && Vault.isSuggestedBy(() -> notesAmong(files.keySet()))
                ? apparent.asVault()
                : apparent;
        List<String> content = files.keySet().stream().filter(layout::isContent).toList();
        boolean besidePosts = content.stream()
                .anyMatch(name -> MARKDOWN.matcher(name).matches()
                        && named(name, Fields.NONE).isInPostFolder());
        this.entryFactory = new EntryFactory(
                layout, new FileIndex(), privacyOf(content), layout.zone().orElse(context.zone()), besidePosts);
    }

    /** Whether a file with this name shows that its folder is a folder of posts. */
    static boolean isPost(String name) {
        return (MARKDOWN.matcher(name).matches()
                        && !ABOUT_THE_FOLDER.matcher(name).matches())
                || HTML_POST.matcher(name).matches()
                || name.equals(MarkdownExport.MANIFEST);
    }

    @Override
    public void read(Consumer<Entry> entries, Notes notes) throws IOException {
        for (String name : files.keySet()) {
            if (!layout.isContent(name)) {
                continue;
            }
            if (SECTION.matcher(name).matches()) {
                notes.add(Reason.SECTION_FILE, name, "");
            } else if (OTHER_MARKUP.matcher(name).matches()) {
                notes.add(Reason.NOT_A_POST, name, "");
            } else if (MARKDOWN.matcher(name).matches()
                    || HTML_POST.matcher(name).matches()
                    || (HTML.matcher(name).matches() && fieldsOf(name).exists())) {
                entryOf(name, notes.at(name)).ifPresent(entries);
            }
        }
    }

    private Privacy privacyOf(List<String> content) {
        return new Privacy(
                layout,
                content.stream()
                        .filter(name -> SECTION.matcher(name).matches() && Privacy.holdsDrafts(fieldsOf(name)))
                        .map(name -> named(name, Fields.NONE))
                        .toList(),
                content.stream()
                        .map(name -> named(name, Fields.NONE))
                        .filter(PostFile::isBundleIndex)
                        .map(PostFile::route)
                        .collect(Collectors.toSet()),
                layout.isVault() && notesAmong(content).anyMatch(Privacy::optsIn));
    }

    private Stream<Fields> notesAmong(Collection<String> names) {
        return names.stream()
                .filter(name -> MARKDOWN.matcher(name).matches() && isPost(name))
                .map(this::fieldsOf);
    }

    /** Reads a file's front matter in advance, without adding to the report. */
    private Fields fieldsOf(String name) {
        try {
            return folder.holds(requireNonNull(files.get(name)))
                    ? textOf(name, Notes.IGNORED.at(name)).fields()
                    : Fields.NONE;
        } catch (UnreadableException | IOException e) {
            return Fields.NONE;
        }
    }

    private FrontMatter textOf(String name, Notes.At notes) throws IOException {
        Path path = requireNonNull(files.get(name));
        if (Files.size(path) > LARGEST_FILE) {
            throw new UnreadableException("largeFile", name);
        }
        return FrontMatter.of(new TextFile(path, name, encoding).read(notes.notes()), notes);
    }

    private Optional<Entry> entryOf(String name, Notes.At notes) {
        if (!folder.holds(requireNonNull(files.get(name)))) {
            notes.add(Reason.OUTSIDE_FOLDER, "");
            return Optional.empty();
        }
        try {
            FrontMatter text = textOf(name, notes);
            PostFile file = named(name, text.fields());
            if (isNoPost(file, text.body())
                    || (!text.fields().exists() && text.body().isBlank())) {
                notes.add(Reason.NOT_A_POST, "");
                return Optional.empty();
            }
            return Optional.of(entryFactory.make(file, text.body(), CommentsFile.read(folder, name, text.fields()), notes));
        } catch (UnreadableException e) {
            notes.add(Reason.UNREADABLE_FILE, e.explain(messages));
        } catch (IOException e) {
            notes.add(Reason.UNREADABLE_FILE, e.toString());
        }
        return Optional.empty();
    }

    private boolean isNoPost(PostFile file, String body) {
        if (layout.isVault() && Vault.isTemplateOrDrawing(file, body, layout.config())) {
            return true;
        }
        if (!file.fields().exists()) {
            return ABOUT_THE_FOLDER.matcher(file.name()).matches() || (layout.isSite() && !file.isInPostFolder());
        }
        return file.fields().isTrue("headless")
                || (layout.isSite() && file.route().matches("index|404"))
                || isTemplate(file, body);
    }

    /** A page that loops over the site's posts or tags, or leaves that to its layout, is part of the theme. */
    private boolean isTemplate(PostFile file, String body) {
        boolean html = HTML.matcher(file.name()).matches();
        return !file.isInPostFolder()
                && (body.isBlank()
                        ? html || (layout.isSite() && LIST.matcher(file.route()).matches())
                        : html && body.contains("{%"));
    }

    private PostFile named(String name, Fields fields) {
        return layout.fileAt(requireNonNull(files.get(name)), name, fields);
    }

    @Override
    public OldSite site() {
        Map<String, String> redirects = new LinkedHashMap<>();
        if (layout.generator() == SiteLayout.Generator.DAYBOOK) {
            layout.config()
                    .get("redirects")
                    .members()
                    .forEach(redirect -> redirects.put(redirect.text("from"), redirect.text("to")));
        } else {
            redirects.putAll(Map.of(
                    "/atom.xml",
                    "/feed.xml",
                    "/index.xml",
                    "/rss.xml",
                    "/rss2.xml",
                    "/rss.xml",
                    "/feed/",
                    "/feed.xml",
                    "/index.html",
                    "/"));
            redirects.putAll(Map.of(
                    "/categories/",
                    "/tags/",
                    "/archives/",
                    "/archive/",
                    "/posts/index.xml",
                    "/rss.xml",
                    "/post/index.xml",
                    "/rss.xml"));
        }
        return new OldSite(
                "Markdown",
                layout.settings(),
                layout.home().isEmpty() ? List.of() : List.of(layout.home()),
                redirects,
                layout.config().get("media_files").texts());
    }
}
