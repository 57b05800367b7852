package blog.daybook.transfer.media;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.media.MediaFile;
import blog.daybook.messages.InvalidInput;
import blog.daybook.outbound.PrivateAddressException;
import blog.daybook.site.Addresses;
import blog.daybook.transfer.formats.ImportSource;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.ImportOptions;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAddress;
import blog.daybook.transfer.model.OldAddressIndex;
import blog.daybook.transfer.model.Reason;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Imports the files that posts show or link to. If a file cannot be found or downloaded, its old address stays in the
 * post.
 */
public final class MediaImporter {

    private static final Pattern MEDIA = Pattern.compile(
            "jpe?g|png|gif|webp|avif|svg|bmp|tiff?|pdf|mp[34]|m4[av]|og[agv]|wav|flac|webm|mov|zip|docx?|xlsx?|pptx?|od[tsp]|epub|csv|rar|7z|t?gz");
    private static final Pattern BLOGGERS =
            Pattern.compile(".*\\.(bp\\.blogspot\\.com|googleusercontent\\.com|ggpht\\.com|blogger\\.com)");
    private static final Pattern INLINE = Pattern.compile("data:image/(png|jpeg|gif|webp);base64,");

    private final FileFinder finder;
    private final @Nullable Downloads downloads;
    private final ImportedMedia.Session session;
    private final OldAddressIndex addresses;
    private final Set<String> uploadSites;
    private final Map<String, Optional<String>> imported = new HashMap<>();
    private final Set<String> remembered = new HashSet<>();
    private final Map<String, String> redirects = new LinkedHashMap<>();

    MediaImporter(
            ImportSource source,
            ImportOptions options,
            OldAddressIndex addresses,
            @Nullable Downloads downloads,
            ImportedMedia.Session session)
            throws IOException {
        this.finder = new FileFinder(source, options.mediaFolder() == null ? null : new Folder(options.mediaFolder()));
        this.downloads = downloads;
        this.session = session;
        this.addresses = addresses;
        this.uploadSites = source.blog().site().files().stream()
                .map(file -> OldAddress.of(file).site())
                .collect(Collectors.toSet());
    }

    public static boolean isMedia(OldAddress address) {
        return MEDIA.matcher(address.extension()).matches();
    }

    static boolean isBloggers(OldAddress address) {
        return BLOGGERS.matcher(address.host()).matches();
    }

    /**
     * Returns the file's path in this blog, or empty if it was not imported.
     *
     * @param wasServed whether the old site served the file, so that its old address may lead to it
     */
    public Optional<String> importFile(
            OldAddress address, @Nullable Path from, boolean embedded, boolean wasServed, Notes.At notes) {
        boolean own = addresses.isOwn(address)
                || uploadSites.contains(address.site())
                || isBloggers(address)
                || addresses.homes().stream().anyMatch(home -> address.host().endsWith("." + home.site()))
                || address.host().endsWith(".files.wordpress.com");
        // If the export does not say where the blog was served, any embedded image may be the blog's own.
        boolean wanted = own
                || (embedded
                        && addresses.homes().isEmpty()
                        && Html.player(address.host() + address.path())
                                .filter(player -> player.startsWith("<iframe"))
                                .isEmpty());
        String url = absolute(address);
        try {
            Optional<Path> file = finder.find(
                    address,
                    from,
                    own || (addresses.homes().isEmpty() && address.path().contains("/content/")));
            Optional<String> path = file.isPresent()
                    ? fromFile(file.get(), address, notes)
                    : wanted && !url.isEmpty() ? fromSite(url, address, notes) : Optional.empty();
            if (path.isPresent() && !url.isEmpty() && remembered.add(url)) {
                session.remember(url, path.get());
            }
            if (path.isPresent() && wasServed && own && !address.isRelative() && !isBloggers(address)) {
                redirect(OldAddress.decode(address.path()), path.get());
            }
            if (path.isEmpty() && own && file.isEmpty() && (downloads == null || url.isEmpty())) {
                notes.add(Reason.MEDIA_MISSING, url.isEmpty() ? address.path() : url);
            }
            return path;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Optional<String> importInline(String address, Notes.At notes) {
        Matcher inline = INLINE.matcher(address);
        return inline.lookingAt()
                ? attempt(
                        "data:",
                        notes,
                        () -> session.put(
                                "image." + inline.group(1),
                                Base64.getMimeDecoder().decode(address.substring(inline.end()))))
                : Optional.empty();
    }

    /** Gives an imported file this alt text, unless it has one. Any other address is ignored. */
    public void describe(String path, String alt) {
        if (path.startsWith(MediaFile.PREFIX) && !alt.isBlank()) {
            session.describe(path, alt);
        }
    }

    /** Lets an old address, which is given decoded, lead to an imported file. */
    public void redirect(String oldAddress, String path) {
        redirects.put(Addresses.encode(oldAddress), path);
    }

    /** Maps each imported file's old address to its new one. */
    public Map<String, String> redirects() {
        return redirects;
    }

    private String absolute(OldAddress address) {
        OldAddress home = addresses.homes().stream().findFirst().orElse(address);
        if (address.isRelative() || (address.host() + home.host()).isEmpty()) {
            return "";
        }
        String scheme = Stream.of(address.scheme(), home.scheme(), "https")
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElseThrow();
        return scheme + "://" + (address.host().isEmpty() ? home.host() : address.host()) + address.path()
                + address.query();
    }

    private Optional<String> fromFile(Path file, OldAddress address, Notes.At notes) {
        return imported.computeIfAbsent(
                file.toUri().toString(),
                first -> attempt(address.path(), notes, () -> session.put(address.fileName(), file)));
    }

    private Optional<String> fromSite(String url, OldAddress address, Notes.At notes) {
        Optional<String> earlier = imported.containsKey(url) ? Optional.empty() : session.earlier(url);
        Downloads site = downloads;
        if (earlier.isPresent()) {
            imported.put(url, earlier);
        } else if (site != null) {
            imported.computeIfAbsent(
                    url, first -> attempt(url, notes, () -> session.put(address.fileName(), site.fetch(url))));
        }
        return imported.getOrDefault(url, Optional.empty());
    }

    private Optional<String> attempt(String address, Notes.At notes, Attempt attempt) {
        try {
            return Optional.of(attempt.path());
        } catch (PrivateAddressException e) {
            notes.add(Reason.MEDIA_PRIVATE_ADDRESS, address);
        } catch (IOException | InvalidInput | IllegalArgumentException e) {
            notes.add(
                    Reason.MEDIA_REFUSED,
                    address + " ("
                            + requireNonNullElse(e.getMessage(), e.getClass().getSimpleName()) + ")");
        }
        session.countSkipped();
        return Optional.empty();
    }

    @FunctionalInterface
    private interface Attempt {
        String path() throws IOException;
    }
}
