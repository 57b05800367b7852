package blog.daybook.posts.redirects;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.posts.Visibility;
import blog.daybook.posts.queries.RowMappers;
import blog.daybook.site.Addresses;
import blog.daybook.text.Text;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

/**
 * Finds where an address that has no page leads, by the stored redirects and the built-in rules. Addresses are encoded
 * and may have a query. A redirect that would send a browser round in a circle is not given.
 */
@Service
public class RedirectResolver {

    /** Browsers give up after this many redirects. */
    private static final int MAX_HOPS = 20;

    private static final int MOST_PARAMETERS_TRIED = 4;
    private static final Pattern LIST_WITHOUT_SLASH =
            Pattern.compile("/([1-9][0-9]{3}(/[0-9]{2}){0,2}|archive|tags|(tags|authors)/[^/.]+)");
    private static final Pattern HOME = Pattern.compile("/|/posts/?");

    /** Whether a list, feed or file is at such a path is known only to its controller. */
    private static final Pattern MAY_HAVE_PAGE = Pattern.compile(LIST_WITHOUT_SLASH.pattern()
            + "/(feed\\.xml)?|/(feed\\.(xml|json)|rss\\.xml|sitemap\\.xml|robots\\.txt|search|media/.+)");

    private static final Pattern TERM = Pattern.compile(
            ".*/(category|categories|tag|author)/(?:[^/]++/){0,9}?([^/]++(?:/feed)?)(?:/page/[0-9]++)?/?$");
    private static final Pattern PERIOD = Pattern.compile(
            "(?:/index\\.php|/archives|/date){1,3}(/(?:19|20)[0-9]{2}(?=/)(?:/[0-9]{2}){0,2})(?:/page/[0-9]++)?/?");
    private static final Pattern PAGE = Pattern.compile("(?:/archives)?/page/([1-9][0-9]{0,5})/?");

    private final Addresses addresses;
    private final JdbcClient jdbc;
    private final Clock clock;

    RedirectResolver(Addresses addresses, JdbcClient jdbc, Clock clock) {
        this.addresses = addresses;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    public Optional<String> targetOf(String path, @Nullable String query) {
        Address start = new Address(decoded(path), query);
        return next(start).filter(target -> !loops(start, target));
    }

    /** Only the stored redirect of this very path. */
    public Optional<String> storedTargetOf(String path) {
        return lookUp(path).filter(target -> !loops(new Address(path, null), target));
    }

    /** Whether the redirect that is stored for this source leads round in a circle, with or without a last slash. */
    boolean loopsFrom(String source) {
        String[] pathAndQuery = source.split("\\?", 2);
        String query = pathAndQuery.length == 2 ? pathAndQuery[1] : null;
        return lookUp(source)
                .filter(target -> loops(new Address(pathAndQuery[0], query), target)
                        || loops(new Address(pathAndQuery[0] + "/", query), target))
                .isPresent();
    }

    private boolean loops(Address start, String firstTarget) {
        List<Address> visited = new ArrayList<>(List.of(start));
        Optional<Address> hop = withinBlog(firstTarget);
        while (hop.isPresent() && !hasPost(hop.get().path())) {
            int earlier = visited.indexOf(hop.get());
            if (earlier >= 0) {
                List<Address> circle = visited.subList(earlier, visited.size());
                return circle.stream().anyMatch(address -> address.path().equals(start.path()))
                        || circle.stream().noneMatch(Address::mayHavePage);
            }
            if (visited.size() > MAX_HOPS) {
                return true;
            }
            visited.add(hop.get());
            hop = next(hop.get()).flatMap(this::withinBlog);
        }
        return false;
    }

    /** What a browser asks the blog for when it is sent to this target. */
    private Optional<Address> withinBlog(String target) {
        String base = addresses.base() + "/";
        String local = StringUtils.startsWithIgnoreCase(target, base) ? target.substring(base.length() - 1) : target;
        if (!local.startsWith("/")) {
            return Optional.empty();
        }
        String[] pathAndQuery = local.split("#", 2)[0].split("\\?", 2);
        String path = StringUtils.cleanPath(decoded(pathAndQuery[0]).replaceAll("/{2,}", "/"));
        return Optional.of(new Address(path, pathAndQuery.length == 2 ? pathAndQuery[1] : null));
    }

    private Optional<String> next(Address address) {
        String path = address.path();
        if (HOME.matcher(path).matches()) {
            return byQuery(address);
        }
        String tidied = Text.key(path.endsWith("/") ? path : path + "/");
        return byQuery(address)
                .or(() -> !tidied.equals(path) && hasPost(tidied)
                        ? Optional.of(address.withQuery(tidied))
                        : Optional.empty())
                .or(() -> lookUp(path))
                .or(() -> path.matches("/tags/[^/]+/feed\\.xml")
                        ? lookUp(path.replace("feed.xml", "")).map(tag -> tag + "feed.xml")
                        : Optional.empty())
                .or(() -> LIST_WITHOUT_SLASH.matcher(path).matches()
                        ? Optional.of(address.withQuery(path + "/"))
                        : Optional.empty())
                .or(() -> ofAnotherEnginesList(path));
    }

    /** Tries the whole query and then each parameter alone, because shared links often gain tracking parameters. */
    private Optional<String> byQuery(Address address) {
        String query = address.query();
        if (query == null) {
            return Optional.empty();
        }
        return Stream.concat(Stream.of(query), Arrays.stream(query.split("&")).limit(MOST_PARAMETERS_TRIED))
                .filter(part -> !part.startsWith("page=") && !part.startsWith("utm_"))
                .distinct()
                .flatMap(part -> lookUp(address.path() + "?" + decoded(part)).stream())
                .findFirst();
    }

    /** WordPress and Hexo put prefixes, parent categories and page numbers around the address of a list. */
    private Optional<String> ofAnotherEnginesList(String path) {
        return rewritten(path, TERM, "/$1/$2")
                .flatMap(this::lookUp)
                .or(() -> rewritten(path, PERIOD, "$1/"))
                .or(() -> rewritten(path, PAGE, "/?page=$1"));
    }

    private static Optional<String> rewritten(String path, Pattern pattern, String replacement) {
        return Optional.of(pattern.matcher(path))
                .filter(Matcher::matches)
                .map(found -> found.replaceFirst(replacement));
    }

    /** Where the redirect that is stored for an address leads, unless that is a post that is not public. */
    Optional<String> lookUp(String address) {
        return jdbc.sql("""
                        select coalesce(p.path, '/tags/' || t.slug || '/') as path, r.target from redirects r
                        left join posts p on p.id = r.post_id left join tags t on t.id = r.tag_id
                        where r.source = :source and (r.post_id is null or %s)""".formatted(Visibility.isPublic("p")))
                .param("source", Redirects.sourceOf(address))
                .param("now", RowMappers.timestamp(clock.instant()))
                .query((row, index) -> {
                    String path = row.getString("path");
                    return path == null ? row.getString("target") : Addresses.encode(path);
                })
                .optional();
    }

    private boolean hasPost(String path) {
        return jdbc.sql("select exists (select 1 from posts p where p.path = :path and " + Visibility.isPublic("p")
                        + ")")
                .param("path", path)
                .param("now", RowMappers.timestamp(clock.instant()))
                .query(Boolean.class)
                .single();
    }

    /** What cannot be decoded stays as it is. */
    public static String decoded(String encoded) {
        try {
            return Text.storable(UriUtils.decode(encoded, UTF_8));
        } catch (IllegalArgumentException e) {
            return encoded;
        }
    }

    /** The path is decoded, and the query is not. */
    private record Address(String path, @Nullable String query) {

        String withQuery(String otherPath) {
            return Addresses.encode(otherPath) + (query == null ? "" : "?" + query);
        }

        boolean mayHavePage() {
            return MAY_HAVE_PAGE.matcher(path).matches();
        }
    }
}
