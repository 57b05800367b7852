package blog.daybook.fediverse;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.hc.client5.http.psl.PublicSuffixMatcherLoader;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Checks and compares the addresses that other servers name. */
public final class WebAddresses {

    /** A longer address might not fit in an index of PostgreSQL. */
    private static final int LONGEST = 800;

    private WebAddresses() {}

    /** Empty unless it is an HTTP or HTTPS address with a host and without a password. */
    public static Optional<URI> parse(String address) {
        if (address.length() > LONGEST) {
            return Optional.empty();
        }
        try {
            URI uri = new URI(new URI(address).toASCIIString());
            boolean web = "https".equalsIgnoreCase(uri.getScheme()) || "http".equalsIgnoreCase(uri.getScheme());
            return web && uri.getHost() != null && uri.getUserInfo() == null ? Optional.of(uri) : Optional.empty();
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    /** The host in lower case, with the port unless that is the scheme's own. */
    public static String authority(URI uri) {
        if (uri.getHost() == null) {
            return uri.getRawAuthority();
        }
        int usualPort = "https".equalsIgnoreCase(uri.getScheme()) ? 443 : 80;
        String host = uri.getHost().toLowerCase(Locale.ROOT);
        return uri.getPort() < 0 || uri.getPort() == usualPort ? host : host + ":" + uri.getPort();
    }

    /** The authority of a valid address, or else the empty string. */
    public static String server(String address) {
        return parse(address).map(WebAddresses::authority).orElse("");
    }

    /** Whether both are valid, and have the same scheme, host and port. */
    public static boolean haveSameOrigin(String one, String other) {
        Optional<String> origin = origin(one);
        return origin.isPresent() && origin.equals(origin(other));
    }

    private static Optional<String> origin(String address) {
        return parse(address).map(uri -> uri.getScheme().toLowerCase(Locale.ROOT) + "://" + authority(uri));
    }

    /** The name that somebody has registered, such as example.co.uk, or an IP address. */
    public static String domain(String address) {
        String host = StringUtils.trimTrailingCharacter(
                parse(address).map(URI::getHost).orElse("").toLowerCase(Locale.ROOT), '.');
        return host.matches("[0-9.]*|\\[.*")
                ? host
                : lastLabels(host, PublicSuffixMatcherLoader.getDefault().getDomainRoot(host));
    }

    /** The list of public suffixes may spell the name in Unicode, so only the number of its labels is taken from it. */
    private static String lastLabels(String host, @Nullable String registered) {
        List<String> labels = List.of(host.split("\\."));
        int wanted = registered == null ? 2 : StringUtils.countOccurrencesOf(registered, ".") + 1;
        return String.join(".", labels.subList(Math.max(0, labels.size() - wanted), labels.size()));
    }
}
