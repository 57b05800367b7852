package blog.daybook.transfer.importing;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.media.MediaLibrary;
import blog.daybook.messages.InvalidInput;
import blog.daybook.site.Addresses;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAddress;
import blog.daybook.transfer.model.Reason;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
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

/** Brings the files that posts show or link to into the media library. One that cannot be had keeps its address. */
final class MediaImporter {

    private static final long LARGEST = MediaLibrary.MAX_MEGABYTES * 1024L * 1024;
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Pattern MEDIA = Pattern.compile(
            "jpe?g|png|gif|webp|avif|svg|bmp|tiff?|pdf|mp[34]|m4[av]|og[agv]|wav|flac|webm|mov|zip|docx?|xlsx?|pptx?|od[tsp]|epub|csv|rar|7z|t?gz");
    private static final Pattern BLOGGERS =
            Pattern.compile(".*\\.(bp\\.blogspot\\.com|googleusercontent\\.com|ggpht\\.com|blogger\\.com)");
    private static final Pattern INLINE = Pattern.compile("data:image/(png|jpeg|gif|webp);base64,");

    private final FileFinder finder;
    private final @Nullable Downloads downloads;
    private final ImportedMedia.Shelf shelf;
    private final OldAddressIndex addresses;
    private final Set<String> uploadSites;
    private final Map<String, Optional<String>> brought = new HashMap<>();
    private final Set<String> remembered = new HashSet<>();
    private final Map<String, String> redirects = new LinkedHashMap<>();

    MediaImporter(ImportSource source, ImportOptions options, OldAddressIndex addresses, ImportedMedia.Shelf shelf) throws IOException {
        this.finder = new FileFinder(source, options.mediaFolder() == null ? null : new Folder(options.mediaFolder()));
        this.downloads = options.downloadMedia() ? new Downloads(options.privateAddresses(), LARGEST, PATIENCE) : null;
        this.shelf = shelf;
        this.addresses = addresses;
        this.uploadSites = source.blog().site().files().stream()
                .map(file -> OldAddress.of(file).site())
                .collect(Collectors.toSet());
    }

    static boolean isMedia(OldAddress address) {
        return MEDIA.matcher(address.extension()).matches();
    }

    static boolean isBloggers(OldAddress address) {
        return BLOGGERS.matcher(address.host()).matches();
    }

    /** The file's path in this blog. */
    Optional<String> bring(OldAddress address, @Nullable Path from, boolean embedded, Notes.At notes) {
        boolean own = addresses.isOwn(address)
                || uploadSites.contains(address.site())
                || isBloggers(address)
                || addresses.homes().stream().anyMatch(home -> address.host().endsWith("." + home.site()))
                || address.host().endsWith(".files.wordpress.com");
        // An export that does not say where it was served cannot tell its own images from others.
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
                shelf.remember(url, path.get());
            }
            if (path.isPresent() && own && !address.isRelative() && !isBloggers(address)) {
                redirects.put(Addresses.encode(OldAddress.decode(address.path())), path.get());
            }
            if (path.isEmpty() && own && file.isEmpty() && (downloads == null || url.isEmpty())) {
                notes.add(Reason.MEDIA_MISSING, url.isEmpty() ? address.path() : url);
            }
            return path;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Optional<String> bringInline(String address, Notes.At notes) {
        Matcher inline = INLINE.matcher(address);
        return inline.lookingAt()
                ? attempt(
                        "data:",
                        notes,
                        () -> shelf.put(
                                "image." + inline.group(1),
                                Base64.getMimeDecoder().decode(address.substring(inline.end()))))
                : Optional.empty();
    }

    /** From each file's old address to its new one. */
    Map<String, String> redirects() {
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
        return brought.computeIfAbsent(
                file.toUri().toString(),
                first -> attempt(address.path(), notes, () -> shelf.put(address.fileName(), file)));
    }

    private Optional<String> fromSite(String url, OldAddress address, Notes.At notes) {
        Optional<String> earlier = brought.containsKey(url) ? Optional.empty() : shelf.earlier(url);
        Downloads site = downloads;
        if (earlier.isPresent()) {
            brought.put(url, earlier);
        } else if (site != null) {
            brought.computeIfAbsent(
                    url, first -> attempt(url, notes, () -> shelf.put(address.fileName(), site.fetch(url))));
        }
        return brought.getOrDefault(url, Optional.empty());
    }

    private Optional<String> attempt(String address, Notes.At notes, Attempt attempt) {
        try {
            return Optional.of(attempt.path());
        } catch (Downloads.PrivateAddress e) {
            notes.add(Reason.MEDIA_PRIVATE_ADDRESS, address);
        } catch (IOException | InvalidInput | IllegalArgumentException e) {
            notes.add(
                    Reason.MEDIA_REFUSED,
                    address + " ("
                            + requireNonNullElse(e.getMessage(), e.getClass().getSimpleName()) + ")");
        }
        shelf.countSkipped();
        return Optional.empty();
    }

    @FunctionalInterface
    private interface Attempt {
        String path() throws IOException;
    }
}
