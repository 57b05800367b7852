package blog.daybook.transfer.links;

import blog.daybook.messages.Messages;
import blog.daybook.platform.Failure;
import blog.daybook.transfer.io.ImportFolders;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.UnreadableException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamSource;
import org.springframework.stereotype.Service;
import org.springframework.util.StringUtils;

/** Reads a sitemap, a list with one address to a line, or a table with a column of them. Each may be gzipped. */
@Service
public class AddressLists {

    private static final int MOST_BYTES = 16 * 1024 * 1024;
    private static final int MOST_ADDRESSES = 50_000;
    private static final int GZIP_FIRST_BYTE = 0x1f;
    private static final Pattern SITEMAP = Pattern.compile("(?i)<(?:\\w+:)?(urlset|sitemapindex)[\\s>]");
    private static final Pattern SITEMAP_END = Pattern.compile("(?i)</(?:\\w+:)?urlset\\s*>");
    private static final Pattern LOCATION =
            Pattern.compile("(?i)<(?!image:)(?:\\w+:)?loc\\s*>\\s*+(?:<!\\[CDATA\\[([^<]*?)]]>|([^<]++))");
    private static final Pattern WHOLE_ADDRESS = Pattern.compile("(?i)(https?:/)?/.*");
    private static final Pattern WITHIN_TEXT = Pattern.compile("(?i)https?://[^\\s\"<>\\])]++|(?<=\\s)/\\S++");
    private static final Pattern WITHOUT_SCHEME = Pattern.compile("(?i)[\\w.-]+\\.[a-z]{2,}(:\\d+)?/\\S*");
    private static final Pattern RELATIVE = Pattern.compile("[^\\s<>/]++/[^\\s<>]*+|[^\\s<>/]+\\.(html?|php|xml)");

    private final ImportFolders folders;
    private final Messages messages;

    AddressLists(ImportFolders folders, Messages messages) {
        this.folders = folders;
        this.messages = messages;
    }

    /** Returns each address once, as it was written. A failure's message is in the current language. */
    public List<String> read(InputStreamSource file, String name, @Nullable Charset encoding) throws IOException {
        try (ImportFolders.Space space = folders.open()) {
            Path copy = Files.write(space.path().resolve("addresses"), unpacked(file, name));
            String text = new TextFile(copy, name, encoding).read(Notes.IGNORED);
            Matcher sitemap = SITEMAP.matcher(text);
            List<String> addresses = (sitemap.find() ? inSitemap(text, sitemap.group(1), name) : inList(text))
                    .filter(address -> !address.isEmpty())
                    .distinct()
                    .limit(MOST_ADDRESSES + 1)
                    .toList();
            if (addresses.isEmpty() || addresses.size() > MOST_ADDRESSES) {
                throw new UnreadableException(addresses.isEmpty() ? "links.none" : "links.large", name);
            }
            return addresses;
        } catch (UnreadableException e) {
            throw new Failure(e.explain(messages), e);
        }
    }

    private static byte[] unpacked(InputStreamSource file, String name) throws IOException {
        try (InputStream in = new BufferedInputStream(file.getInputStream())) {
            in.mark(1);
            boolean packed = in.read() == GZIP_FIRST_BYTE;
            in.reset();
            try (InputStream content = packed ? new GZIPInputStream(in) : in) {
                byte[] bytes = content.readNBytes(MOST_BYTES + 1);
                if (bytes.length > MOST_BYTES) {
                    throw new UnreadableException("links.large", name);
                }
                return bytes;
            }
        } catch (ZipException | EOFException e) {
            throw new UnreadableException("links.broken", name);
        }
    }

    private static Stream<String> inSitemap(String text, String root, String name) {
        if (root.equalsIgnoreCase("sitemapindex")) {
            throw new UnreadableException("links.index", name);
        }
        // A part of a sitemap would pass for the whole, and hide the addresses that were cut off.
        if (!SITEMAP_END.matcher(text).find()) {
            throw new UnreadableException("links.broken", name);
        }
        return LOCATION.matcher(text)
                .results()
                .map(found -> found.group(1) == null ? Html.unescape(found.group(2)) : found.group(1))
                .map(String::strip);
    }

    private static Stream<String> inList(String text) {
        // An address may hold a comma, so commas part columns only if every line has one.
        String separators = Stream.of(",", ";")
                .filter(sign -> linesOf(text).skip(1).findAny().isPresent()
                        && linesOf(text).allMatch(line -> line.contains(sign)))
                .collect(Collectors.joining("", "\t\"", ""));
        return linesOf(text)
                .flatMap(line -> Arrays.stream(StringUtils.tokenizeToStringArray(line, separators))
                        .flatMap(cell -> addressIn(cell).stream())
                        .limit(1));
    }

    private static Stream<String> linesOf(String text) {
        return text.lines().map(String::strip).filter(line -> !line.isEmpty() && !line.startsWith("#"));
    }

    private static Optional<String> addressIn(String cell) {
        if (WHOLE_ADDRESS.matcher(cell).matches()) {
            // What follows a space is a date or a remark, unless the address goes on to a slash or a file's ending.
            return Optional.of(cell.matches("(?i)[^#]*(/|\\.[a-z]{3,4})") ? cell : cell.split("\\s", 2)[0]);
        }
        Matcher within = WITHIN_TEXT.matcher(cell);
        if (within.find()) {
            return Optional.of(within.group());
        }
        if (WITHOUT_SCHEME.matcher(cell).matches()) {
            return Optional.of("//" + cell);
        }
        return RELATIVE.matcher(cell).matches() ? Optional.of("/" + cell) : Optional.empty();
    }
}
