package blog.daybook.transfer.importing;

import static java.util.Objects.requireNonNull;

import blog.daybook.messages.Messages;
import blog.daybook.transfer.formats.blogger.BloggerFile;
import blog.daybook.transfer.formats.ghost.GhostFile;
import blog.daybook.transfer.formats.markdown.MarkdownFolder;
import blog.daybook.transfer.formats.wordpress.WxrFiles;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.io.Unpacker;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldBlog;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.model.Unreadable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An export that has been unpacked and recognised by its content.
 *
 * @param folder where its files are
 * @param searched the subfolders in which to look for images: all of an export's own folder, but beside a single file
 *     only the usual ones
 */
record ImportSource(OldBlog blog, Folder folder, List<String> searched) {

    private static final long LARGEST = 2L * 1024 * 1024 * 1024;
    private static final List<String> USUAL_FOLDERS =
            List.of("wp-content/uploads", "uploads", "content", "images", "img", "media", "files", "assets");
    private static final Pattern EXPORT_NAME = Pattern.compile("(?i).+\\.(xml|wxr|atom|json|rss|txt)|[^.]+");

    record Opener(@Nullable Charset encoding, ZoneId zone, Messages messages, Notes notes) {

        ImportSource open(Path path, String name, Path scratch) throws IOException {
            if (Files.isDirectory(path)) {
                return inFolder(new Folder(path), name);
            }
            if (Files.size(path) > LARGEST) {
                throw new Unreadable("large", name);
            }
            Folder unpacked = new Folder(scratch);
            if (new Unpacker(unpacked, LARGEST, notes).unpack(path, name)) {
                ImportSource source = inFolder(withoutWrapping(unpacked), name);
                boolean alone = unpacked.files("").size() == 1 && !(source.blog() instanceof MarkdownFolder);
                return alone ? new ImportSource(source.blog(), besideOf(path), USUAL_FOLDERS) : source;
            }
            Folder beside = besideOf(path);
            Optional<OldBlog> export = MarkdownFolder.isPost(name)
                    ? Optional.empty()
                    : export(List.of(new TextFile(path, name, encoding)), beside);
            if (Files.size(path) == 0 || (export.isEmpty() && !MarkdownFolder.isPost(name))) {
                throw new Unreadable(Files.size(path) == 0 ? "empty" : "format", name);
            }
            SortedMap<String, Path> only = new TreeMap<>(Map.of(name, path.toRealPath()));
            return new ImportSource(
                    export.isPresent()
                            ? export.get()
                            : new MarkdownFolder(beside, only, encoding, zone, messages, notes),
                    beside,
                    USUAL_FOLDERS);
        }

        private static Folder besideOf(Path file) throws IOException {
            return new Folder(requireNonNull(file.toRealPath().getParent()));
        }

        /** Packing a folder puts its name around everything. */
        private static Folder withoutWrapping(Folder folder) throws IOException {
            Set<String> tops = folder.files("").keySet().stream()
                    .map(name -> name.replaceFirst("/.*", "/"))
                    .collect(Collectors.toSet());
            String top = tops.size() == 1 ? tops.iterator().next() : "";
            boolean wrapping = top.endsWith("/")
                    && !top.matches("(?i)(_?(posts|drafts|pages?)|source|content|\\d{4})/")
                    && !folder.hasFolder(".obsidian");
            return wrapping ? new Folder(folder.locate(top).orElseThrow()) : folder;
        }

        private ImportSource inFolder(Folder folder, String name) throws IOException {
            SortedMap<String, Path> files = folder.files("");
            List<TextFile> others = files.entrySet().stream()
                    .filter(file -> (files.size() == 1
                                    || EXPORT_NAME.matcher(file.getKey()).matches())
                            && folder.holds(file.getValue()))
                    .map(file -> new TextFile(file.getValue(), file.getKey(), encoding))
                    .toList();
            boolean markdown = files.keySet().stream()
                    .anyMatch(file -> MarkdownFolder.isPost(file)
                            && !file.matches("(.*/)?(uploads|themes|plugins|content/files)/.*"));
            for (TextFile other : markdown ? others : List.<TextFile>of()) {
                if (isExport(other.opening())) {
                    notes.add(Reason.OTHER_EXPORT, other.name(), "");
                }
            }
            OldBlog blog = markdown
                    ? new MarkdownFolder(folder, files, encoding, zone, messages, notes)
                    : export(others, folder).orElseThrow(() -> new Unreadable("nothing", name));
            return new ImportSource(blog, folder, List.of(""));
        }

        private static boolean isExport(String opening) {
            return WxrFiles.recognises(opening) || GhostFile.recognises(opening) || BloggerFile.recognises(opening);
        }

        private Optional<OldBlog> export(List<TextFile> files, Folder folder) throws IOException {
            List<TextFile> wordpress = new ArrayList<>();
            List<TextFile> single = new ArrayList<>();
            for (TextFile file : files) {
                String opening = file.opening();
                if (WxrFiles.recognises(opening)) {
                    wordpress.add(file);
                } else if (GhostFile.recognises(opening)
                        || (BloggerFile.recognises(opening) && !file.name().contains("Comments/"))) {
                    single.add(file);
                }
            }
            if (single.size() + Math.min(1, wordpress.size()) > 1) {
                throw new Unreadable(
                        "several",
                        Stream.concat(wordpress.stream(), single.stream())
                                .map(TextFile::name)
                                .limit(10)
                                .collect(Collectors.joining(", ")));
            }
            if (single.isEmpty()) {
                return wordpress.isEmpty() ? Optional.empty() : Optional.of(new WxrFiles(wordpress, zone));
            }
            return Optional.of(
                    GhostFile.recognises(single.get(0).opening())
                            ? new GhostFile(single.get(0), folder)
                            : new BloggerFile(single.get(0), folder));
        }
    }
}
