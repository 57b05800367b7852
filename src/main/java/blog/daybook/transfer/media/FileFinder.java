package blog.daybook.transfer.media;

import blog.daybook.text.Text;
import blog.daybook.transfer.formats.ImportSource;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.model.OldAddress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Finds the local file for an old address. It looks beside the export and in the user's copy of the uploads folder. */
final class FileFinder {

    private static final Pattern RESIZED = Pattern.compile(
            "-(?:\\d{1,5}x\\d{1,5}|scaled)(?=\\.\\w+$)|\\.thumbnail(?=\\.\\w+$)|/size/w\\d+(?:h\\d+)?(?:/format/\\w+)?(?=/)");
    private static final Pattern LONG_NAME = Pattern.compile("(/[^/]{47})[^/]+(\\.\\w+)$");
    /** Three path segments, such as a year, a month and a name, identify a file whatever its host. */
    private static final int DISTINCTIVE_SEGMENTS = 3;

    private final ImportSource source;
    private final @Nullable Folder uploads;
    private @Nullable Map<String, List<Candidate>> byName;

    private record Candidate(List<String> segments, Path file, Folder folder) {}

    FileFinder(ImportSource source, @Nullable Folder uploads) {
        this.source = source;
        this.uploads = uploads;
    }

    /** An address on another site must match a distinctive path, because any site can have a logo.png. */
    Optional<Path> find(OldAddress address, @Nullable Path from, boolean own) throws IOException {
        String path = OldAddress.decode(address.path()).replace('\\', '/');
        Folder folder = source.folder();
        if (from != null && address.isRelative()) {
            String name = folder.nameOf(from);
            // Hexo keeps a post's images in a folder of the post's name.
            Optional<Path> near = folder.file(StringUtils.applyRelativePath(name, path))
                    .or(() -> folder.file(StringUtils.stripFilenameExtension(name) + "/" + path));
            if (near.isPresent()) {
                return near;
            }
        }
        boolean nameIsEnough = (address.isRelative() && !path.contains("/")) || MediaImporter.isBloggers(address);
        for (String spelling : spellingsOf(path, MediaImporter.isBloggers(address))) {
            Optional<Path> found = search(spelling, own, nameIsEnough);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Blogger escapes some names twice, and Google Takeout shortens long ones. */
    private static List<String> spellingsOf(String path, boolean bloggers) {
        String decoded = OldAddress.decode(path);
        return Stream.of(
                        path,
                        RESIZED.matcher(path).replaceAll(""),
                        decoded,
                        bloggers ? LONG_NAME.matcher(decoded).replaceFirst("$1$2") : decoded)
                .distinct()
                .toList();
    }

    private Optional<Path> search(String path, boolean own, boolean nameIsEnough) throws IOException {
        List<String> wanted = segmentsOf(path);
        List<Candidate> named = wanted.isEmpty() ? List.of() : index().getOrDefault(wanted.get(0), List.of());
        // Google Takeout renames an album's second "image.png" to "image(1).png", and does not say which post used
        // which.
        boolean unique = named.size() == 1 && !index().containsKey(wanted.get(0).replaceFirst("(?=\\.\\w+$)|$", "(1)"));
        return named.stream()
                .filter(candidate -> {
                    int shared = shared(wanted, candidate);
                    boolean whole = shared == candidate.segments().size()
                            || (shared == wanted.size() && (shared > 1 || path.startsWith("/")));
                    return shared >= DISTINCTIVE_SEGMENTS || (own && whole) || (nameIsEnough && unique);
                })
                .filter(candidate -> candidate.folder().holds(candidate.file()))
                .max(Comparator.<Candidate>comparingInt(candidate -> shared(wanted, candidate))
                        .thenComparingInt(candidate -> -candidate.segments().size()))
                .map(Candidate::file);
    }

    private static int shared(List<String> wanted, Candidate candidate) {
        int shared = 0;
        while (shared < Math.min(wanted.size(), candidate.segments().size())
                && wanted.get(shared).equals(candidate.segments().get(shared))) {
            shared++;
        }
        return shared;
    }

    /** Returns the segments with the file name first, normalised so that Windows, macOS and Linux agree. */
    private static List<String> segmentsOf(String path) {
        List<String> segments =
                new ArrayList<>(Arrays.stream(Text.key(path).replace('+', ' ').split("/"))
                        .filter(segment -> !segment.matches("\\.{0,2}"))
                        .toList());
        Collections.reverse(segments);
        return segments;
    }

    private Map<String, List<Candidate>> index() throws IOException {
        if (byName == null) {
            byName = new HashMap<>();
            if (uploads != null) {
                index(uploads, "", byName);
            }
            for (String subfolder : source.mediaFolders()) {
                index(source.folder(), subfolder, byName);
            }
        }
        return byName;
    }

    private static void index(Folder folder, String subfolder, Map<String, List<Candidate>> byName) throws IOException {
        folder.files(subfolder).forEach((name, file) -> {
            List<String> segments = segmentsOf(name);
            if (!segments.isEmpty()) {
                byName.computeIfAbsent(segments.get(0), first -> new ArrayList<>())
                        .add(new Candidate(segments, file, folder));
            }
        });
    }
}
