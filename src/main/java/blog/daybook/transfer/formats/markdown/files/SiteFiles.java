package blog.daybook.transfer.formats.markdown.files;

import static java.util.Objects.requireNonNull;

import blog.daybook.text.Text;
import blog.daybook.transfer.formats.ImportContext;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.model.UnreadableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import tools.jackson.core.JacksonException;

/** The files of a folder that is being imported, as a generator reads them before the import starts. */
public final class SiteFiles {

    private static final long LARGEST_POST = 24L * 1024 * 1024;
    private static final long LARGEST_CONFIGURATION = 1024L * 1024;
    private static final int SAMPLE = 50;

    private final ImportContext context;
    private final Set<String> unreadable = new TreeSet<>();
    private @Nullable List<Fields> sample;

    public SiteFiles(ImportContext context) {
        this.context = context;
    }

    public Folder folder() {
        return context.folder();
    }

    /** The names of the files that are being imported, in order. Hidden files are not among them. */
    public Set<String> names() {
        return context.files().keySet();
    }

    public Stream<String> namesIn(String folder) {
        return context.files().subMap(folder, folder + Character.MAX_VALUE).keySet().stream();
    }

    public Stream<String> namesMatching(String regex) {
        return names().stream().filter(Pattern.compile(regex).asMatchPredicate());
    }

    public Path pathOf(String name) {
        return requireNonNull(context.files().get(name));
    }

    public boolean has(String name) {
        return folder().file(name).isPresent();
    }

    public boolean hasFolder(String name) {
        return folder().hasFolder(name);
    }

    /** The first file that exists among those with one of these stems and one of these endings. */
    public Optional<String> find(List<String> stems, String... endings) {
        return stems.stream()
                .flatMap(stem -> Arrays.stream(endings).map(ending -> stem + "." + ending))
                .filter(this::has)
                .findFirst();
    }

    /** The text of a template or the like. It is empty if the file is missing or cannot be read. */
    public String text(String name) {
        try {
            return read(name, Notes.IGNORED);
        } catch (IOException | UnreadableException e) {
            return "";
        }
    }

    /** The values of a YAML, TOML or JSON configuration. One that cannot be read is reported. */
    public Fields data(String name) {
        try {
            String language = requireNonNull(StringUtils.getFilenameExtension(name));
            return FrontMatter.parse(configuration(name), language);
        } catch (JacksonException e) {
            reportUnreadable(name, e);
            return Fields.NONE;
        }
    }

    public Script script(String name) {
        String source = configuration(name);
        return name.endsWith(".py") ? Script.ofPython(source) : Script.ofJavaScript(source);
    }

    public boolean dependsOn(String npmPackage) {
        return text("package.json").contains('"' + npmPackage + '"');
    }

    /** A configuration file that could not be read, and that may therefore hold rules for drafts. */
    public Optional<String> unreadableConfiguration() {
        return unreadable.stream().findFirst();
    }

    /** The text of a content file. */
    public String content(String name, Notes notes) throws IOException {
        if (!folder().holds(pathOf(name))) {
            throw new NoSuchFileException(name);
        }
        if (Files.size(pathOf(name)) > LARGEST_POST) {
            throw new UnreadableException("largeFile", name);
        }
        return new TextFile(pathOf(name), name, context.encoding()).read(notes);
    }

    /** Reads a file's front matter in advance, without adding to the report. */
    public Fields frontMatter(String name) {
        try {
            return FrontMatter.of(content(name, Notes.IGNORED), Notes.IGNORED.at(name))
                    .fields();
        } catch (UnreadableException | IOException e) {
            return Fields.NONE;
        }
    }

    public Stream<Fields> frontMatterOfPosts() {
        return names().stream().filter(PostFile::mayBePost).map(this::frontMatter);
    }

    /** The front matter of the first few posts, by which the exports that have no configuration are known. */
    public List<Fields> sample() {
        if (sample == null) {
            sample = frontMatterOfPosts().limit(SAMPLE).toList();
        }
        return sample;
    }

    private String configuration(String name) {
        try {
            return read(name, context.notes());
        } catch (IOException | UnreadableException e) {
            reportUnreadable(name, e);
            return "";
        }
    }

    private String read(String name, Notes notes) throws IOException {
        Optional<Path> file = folder().file(name);
        if (file.isEmpty()) {
            return "";
        }
        if (Files.size(file.get()) > (name.endsWith(".json") ? LARGEST_POST : LARGEST_CONFIGURATION)) {
            throw new UnreadableException("largeFile", name);
        }
        return new TextFile(file.get(), name, context.encoding()).read(notes);
    }

    private void reportUnreadable(String name, Exception cause) {
        if (unreadable.add(name)) {
            context.notes().add(Reason.UNREADABLE_FILE, name, Text.cut(Text.line(cause.getMessage()), 200));
        }
    }
}
