package blog.daybook.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.platform.Failure;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;
import org.springframework.web.util.UriUtils;

/**
 * Builds links from the configured base URL, never from a request. A "path" is an address within the blog, such as
 * {@code /2024/05/01/café/}: it starts with a slash, is not percent-encoded and has no sub-path.
 */
@Component
public class Addresses {

    private final Environment environment;
    private final String origin;
    private final String subPath;
    private volatile @Nullable String localOrigin;

    Addresses(Environment environment) {
        this.environment = environment;
        String configured = environment.getProperty("daybook.base-url", "").strip();
        if (configured.isEmpty()) {
            origin = "";
            subPath = "";
        } else {
            URI base = parse(configured);
            origin = (base.getScheme() + "://" + base.getRawAuthority()).toLowerCase(Locale.ROOT);
            subPath = base.getRawPath().replaceAll("/+$", "");
        }
    }

    /** Scheme, host and port. */
    public String origin() {
        if (!origin.isEmpty()) {
            return origin;
        }
        String known = localOrigin;
        if (known != null) {
            return known;
        }
        String port = environment.getProperty("local.server.port");
        if (port == null) {
            return "http://localhost:" + environment.getProperty("server.port", "8080");
        }
        // Looking a property up is slow, and the port no longer changes once the server has one.
        localOrigin = "http://localhost:" + port;
        return localOrigin;
    }

    /** What the blog is served under: empty, or like {@code /blog}. */
    public String subPath() {
        return subPath;
    }

    /** The public address, with no slash at the end. */
    public String base() {
        return origin() + subPath;
    }

    public boolean isSecure() {
        return origin.startsWith("https:");
    }

    /** A link for the blog's own pages. */
    public String local(String path) {
        return subPath + encode(path);
    }

    public String absolute(String path) {
        return origin() + local(path);
    }

    /** A link for an address that an author typed: within the blog if it starts with one slash, else as it is. */
    public String typed(String address) {
        return isWithinBlog(address) ? subPath + address : address;
    }

    public String absoluteTyped(String address) {
        return isWithinBlog(address) ? base() + address : address;
    }

    public static String encode(String path) {
        return UriUtils.encodePath(path, UTF_8);
    }

    public static String pathOf(Year year) {
        return "/" + year + "/";
    }

    public static String pathOf(YearMonth month) {
        return "/" + month.getYear() + "/" + twoDigits(month.getMonthValue()) + "/";
    }

    public static String pathOf(LocalDate day) {
        return pathOf(YearMonth.from(day)) + twoDigits(day.getDayOfMonth()) + "/";
    }

    private static String twoDigits(int number) {
        return number < 10 ? "0" + number : String.valueOf(number);
    }

    private static boolean isWithinBlog(String address) {
        return address.startsWith("/") && !address.startsWith("//");
    }

    private static URI parse(String configured) {
        String remedy = "DAYBOOK_BASE_URL cannot be \"" + configured
                + "\". Give the blog's public address, such as https://example.org/blog.";
        try {
            URI base = new URI(configured);
            boolean web = "http".equalsIgnoreCase(base.getScheme()) || "https".equalsIgnoreCase(base.getScheme());
            if (!web || base.getRawAuthority() == null || base.getRawQuery() != null || base.getRawFragment() != null) {
                throw new Failure(remedy);
            }
            return base;
        } catch (URISyntaxException e) {
            throw new Failure(remedy, e);
        }
    }
}
