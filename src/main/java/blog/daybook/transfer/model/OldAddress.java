package blog.daybook.transfer.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.URLDecoder;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

/**
 * The parts of a link from an old post or an export. It is parsed leniently, because {@link URI} refuses many real
 * links.
 */
public record OldAddress(String scheme, String host, String path, String query, String fragment) {

    private static final Pattern PARTS =
            Pattern.compile("(?:([a-zA-Z][a-zA-Z0-9+.-]*):)?(?://([^/?#]*))?([^?#]*)(\\?[^#]*)?(#.*)?", Pattern.DOTALL);
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");
    private static final Pattern UNSAFE = Pattern.compile("(?:[^\\w.~:/?#@!$&'()*+,;=%-]|%(?!\\p{XDigit}{2}))++");

    public static OldAddress of(String address) {
        MatchResult parts = PARTS.matcher(address.strip()).results().findFirst().orElseThrow();
        return new OldAddress(
                requireNonNullElse(parts.group(1), "").toLowerCase(Locale.ROOT),
                requireNonNullElse(parts.group(2), "").toLowerCase(Locale.ROOT),
                parts.group(3),
                requireNonNullElse(parts.group(4), ""),
                requireNonNullElse(parts.group(5), ""));
    }

    /** Decodes percent escapes once. Bytes that are not valid UTF-8 become U+FFFD, as they do in a request. */
    public static String decode(String text) {
        return text.indexOf('%') < 0
                ? text
                : ESCAPES.matcher(text)
                        .replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), UTF_8)));
    }

    /** Escapes the characters that are not allowed in an address, and leaves existing escapes alone. */
    public static String encode(String address) {
        return UNSAFE.matcher(address).replaceAll(run -> UriUtils.encode(run.group(), UTF_8));
    }

    /** Decodes a slug that may have been cut inside a character or an escape. */
    public static String decodeSlug(String slug) {
        return decode(slug.replaceFirst("%\\p{XDigit}?$", "")).replace("\uFFFD", "");
    }

    public boolean isWeb() {
        return scheme.isEmpty() || scheme.equals("http") || scheme.equals("https");
    }

    public boolean isRelative() {
        return scheme.isEmpty() && host.isEmpty() && !path.startsWith("/");
    }

    /** The host in a normal form, so that different spellings of one site are equal. */
    public String site() {
        String bare = host.startsWith("www.") ? host.substring(4) : host;
        // Blogger once sent each reader to a domain of their own country.
        return bare.contains(".blogspot.")
                ? bare.replaceFirst("\\.blogspot\\.(?:com?\\.)?[a-z]{2}$", ".blogspot.com")
                : bare;
    }

    /** The decoded path and query. */
    public String local() {
        return decode((path.startsWith("/") ? path : "/" + path) + query);
    }

    public String fileName() {
        return decode(path.substring(path.lastIndexOf('/') + 1));
    }

    public String extension() {
        return requireNonNullElse(StringUtils.getFilenameExtension(fileName()), "")
                .toLowerCase(Locale.ROOT);
    }
}
