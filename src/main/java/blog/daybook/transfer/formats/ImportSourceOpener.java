package blog.daybook.transfer.formats;

import static java.util.Objects.requireNonNull;

import blog.daybook.transfer.formats.ImportFormat.Precedence;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.io.Unpacker;
import blog.daybook.transfer.model.ImportOptions;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldBlog;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.model.UnreadableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** Unpacks a file or reads a folder, and opens it with the format that recognises its content. */
public record ImportSourceOpener(List<ImportFormat> formats, ImportOptions options, ZoneId zone, Notes notes) {

    private static final long MAX_BYTES = 2L * 1024 * 1024 * 1024;
    private static final Pattern EXPORT_NAME =
            Pattern.compile("(?i).+\\.(xml|wxr|atom|json|rss|txt|rdf|csv)|[^.]+|((.*/)?posts/)?[^/]+\\.html");
    private static final List<String> WHOLE_FOLDER = List.of("");

    /** A single file may lie among unrelated ones, so only these folders beside it are searched for images. */
    private static final List<String> USUAL_MEDIA_FOLDERS =
            List.of("wp-content/uploads", "uploads", "content", "images", "img", "media", "files", "assets");

    private record Match(Precedence precedence, OldBlog blog) {}

    public ImportSourceOpener {
        formats = formats.stream()
                .sorted(Comparator.comparing(ImportFormat::precedence))
                .toList();
    }

    /** If the path is an archive, it is unpacked into the temporary folder. */
    public ImportSource open(Path path, String name, Path temporary) throws IOException {
        if (Files.isDirectory(path)) {
            Folder folder = new Folder(path);
            return new ImportSource(matchFolder(folder, name).blog(), folder, WHOLE_FOLDER);
        }
        if (Files.size(path) == 0 || Files.size(path) > MAX_BYTES) {
            throw new UnreadableException(Files.size(path) == 0 ? "empty" : "large", name);
        }
        Folder parent = new Folder(requireNonNull(path.toRealPath().getParent()));
        Folder unpacked = new Folder(temporary);
        if (!new Unpacker(unpacked, MAX_BYTES, notes).unpack(path, name)) {
            Match match = match(parent, new TreeMap<>(Map.of(name, path.toRealPath())))
                    .orElseThrow(() -> new UnreadableException("format", name));
            return new ImportSource(match.blog(), parent, USUAL_MEDIA_FOLDERS);
        }
        Folder folder = withoutWrapping(unpacked);
        Match match = matchFolder(folder, name);
        boolean onePackedExport = unpacked.files("").size() == 1 && match.precedence() != Precedence.FOLDER;
        return onePackedExport
                ? new ImportSource(match.blog(), parent, USUAL_MEDIA_FOLDERS)
                : new ImportSource(match.blog(), folder, WHOLE_FOLDER);
    }

    /** An archive of a folder usually has that folder as its only top-level entry. */
    private static Folder withoutWrapping(Folder folder) throws IOException {
        Set<String> tops = folder.files("").keySet().stream()
                .map(name -> name.replaceFirst("/.*", "/"))
                .collect(Collectors.toSet());
        String top = tops.size() == 1 ? tops.iterator().next() : "";
        boolean wrapping = top.endsWith("/")
                && !top.matches("(?i)(_?(posts|drafts|pages?)|source|content|\\d{4})/")
                && !folder.hasFolder(".obsidian")
                && folder.file(".eleventy.js").isEmpty();
        return wrapping ? new Folder(folder.locate(top).orElseThrow()) : folder;
    }

    private Match matchFolder(Folder folder, String name) throws IOException {
        return match(folder, folder.files("")).orElseThrow(() -> new UnreadableException("nothing", name));
    }

    private Optional<Match> match(Folder folder, SortedMap<String, Path> files) throws IOException {
        MultiValueMap<ImportFormat, TextFile> recognised = recognise(folder, files);
        ImportFormat chosen =
                formats.stream().filter(recognised::containsKey).findFirst().orElse(null);
        if (chosen == null) {
            return Optional.empty();
        }
        List<TextFile> own = requireNonNull(recognised.remove(chosen));
        List<TextFile> otherExports = recognised.entrySet().stream()
                .filter(other -> other.getKey().precedence() == Precedence.EXPORT)
                .flatMap(other -> other.getValue().stream())
                .toList();
        if (chosen.precedence() == Precedence.EXPORT && !otherExports.isEmpty()) {
            throw ImportFormat.severalExports(
                    Stream.concat(own.stream(), otherExports.stream()).toList());
        }
        otherExports.forEach(other -> notes.add(Reason.OTHER_EXPORT, other.name(), ""));
        OldBlog blog = chosen.open(own, new ImportContext(folder, files, options, zone, notes));
        return Optional.of(new Match(chosen.precedence(), blog));
    }

    private MultiValueMap<ImportFormat, TextFile> recognise(Folder folder, SortedMap<String, Path> files)
            throws IOException {
        MultiValueMap<ImportFormat, TextFile> recognised = new LinkedMultiValueMap<>();
        for (Map.Entry<String, Path> entry : files.entrySet()) {
            TextFile file = new TextFile(entry.getValue(), entry.getKey(), options.encoding());
            boolean mayBeExport =
                    files.size() == 1 || EXPORT_NAME.matcher(file.name()).matches();
            String opening = mayBeExport && folder.holds(entry.getValue()) ? file.opening() : "";
            formats.stream()
                    .filter(format -> format.recognises(file.name(), opening))
                    .findFirst()
                    .ifPresent(format -> recognised.add(format, file));
        }
        return recognised;
    }
}
