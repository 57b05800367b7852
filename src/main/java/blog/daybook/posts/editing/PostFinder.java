package blog.daybook.posts.editing;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.posts.redirects.RedirectResolver;
import blog.daybook.posts.redirects.Redirects;
import blog.daybook.site.Addresses;
import blog.daybook.text.Text;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Finds the post that an address leads to or once led to, whatever state the post is in. */
@Repository
public class PostFinder {

    /** The host does not count, because an address may be from before the blog moved. */
    private static final Pattern ADDRESS =
            Pattern.compile("(?i)(?:https?://[^/?#\\s]+|[^/?#\\s]+[.:][^/?#\\s]+)?(/[^?#]*)(?:\\?([^#]*))?(?:#.*)?");

    private static final Pattern BY_ID = Pattern.compile("(?:/admin)?/posts/([0-9]{1,18})(?:[/.].*)?");
    private static final String PREVIEW = "/preview/";
    private static final int MOST_PARAMETERS_TRIED = 4;

    private final JdbcClient jdbc;
    private final Addresses addresses;

    PostFinder(JdbcClient jdbc, Addresses addresses) {
        this.jdbc = jdbc;
        this.addresses = addresses;
    }

    /** For an address as it is copied from a browser. The id may be that of no post. */
    public Optional<Long> idAt(String pasted) {
        Matcher address = ADDRESS.matcher(Text.line(pasted));
        if (!address.matches()) {
            return Optional.empty();
        }
        String path = RedirectResolver.decoded(address.group(1));
        String query = RedirectResolver.decoded(requireNonNullElse(address.group(2), ""));
        String subPath = RedirectResolver.decoded(addresses.subPath());
        return Stream.of(path.startsWith(subPath + "/") ? path.substring(subPath.length()) : path, path)
                .distinct()
                .flatMap(local -> byQuery(local, query).or(() -> idAtPath(local)).stream())
                .findFirst();
    }

    /** For a decoded path within the blog. */
    Optional<Long> idAtPath(String path) {
        Matcher byId = BY_ID.matcher(path);
        if (byId.matches()) {
            return Optional.of(Long.valueOf(byId.group(1)));
        }
        if (path.startsWith(PREVIEW)) {
            return find("select id from posts where preview_token = ?", path.substring(PREVIEW.length()));
        }
        String slashed = path.endsWith("/") ? path : path + "/";
        return find("select id from posts where path = ?", slashed)
                .or(() -> find("select id from posts where path = ?", Text.key(slashed)))
                .or(() -> byRedirect(path));
    }

    /** Each parameter is tried alone too, because shared links often gain tracking parameters. */
    private Optional<Long> byQuery(String path, String query) {
        return Stream.concat(Stream.of(query), Stream.of(query.split("&")).limit(MOST_PARAMETERS_TRIED))
                .filter(part -> !part.isEmpty())
                .distinct()
                .flatMap(part -> byRedirect(path + "?" + part).stream())
                .findFirst();
    }

    private Optional<Long> byRedirect(String address) {
        return find(
                "select post_id from redirects where source = ? and post_id is not null", Redirects.sourceOf(address));
    }

    private Optional<Long> find(String sql, String value) {
        return jdbc.sql(sql).param(value).query(Long.class).optional();
    }
}
