package blog.daybook.posts.redirects;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ChangeLog;
import blog.daybook.messages.Checks;
import blog.daybook.posts.queries.PublicPosts;
import blog.daybook.routes.Route;
import blog.daybook.site.Addresses;
import blog.daybook.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.support.PageableExecutionUtils;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.util.UriUtils;

/** The redirects as an admin sees and types them. */
@Service
public class RedirectList {

    private static final String MATCHING = """
            from redirects r left join posts p on p.id = r.post_id left join tags t on t.id = r.tag_id
            where position(:words in r.source) > 0 or position(:words in lower(coalesce(p.path, t.slug, r.target, ''))) > 0
            """;
    private static final Pattern SOURCE = Pattern.compile("(?i)(?:https?://[^/?#\\s]+)?(/[^#]{0,590})(?:#.*)?");
    private static final Pattern TARGET = Pattern.compile("(?i)(/(?![/\\\\])|https?://[^/\\s]).{0,2000}");
    private static final Pattern NOT_IN_ADDRESSES =
            Pattern.compile("(?:[^\\w.~:/?#@!$&'()*+,;=%-]|%(?!\\p{XDigit}{2}))++");

    private final Redirects redirects;
    private final RedirectResolver resolver;
    private final PublicPosts posts;
    private final Addresses addresses;
    private final JdbcClient jdbc;
    private final ChangeLog changes;
    private final Checks checks;

    RedirectList(
            Redirects redirects,
            RedirectResolver resolver,
            PublicPosts posts,
            Addresses addresses,
            JdbcClient jdbc,
            ChangeLog changes,
            Checks checks) {
        this.redirects = redirects;
        this.resolver = resolver;
        this.posts = posts;
        this.addresses = addresses;
        this.jdbc = jdbc;
        this.changes = changes;
        this.checks = checks;
    }

    /** The target is empty for a post that has no address yet. */
    public record Redirect(long id, String source, String target) {}

    /** Newest first. */
    public Page<Redirect> page(String words, Pageable page) {
        String key = Text.key(words);
        List<Redirect> found = jdbc.sql(
                        "select r.id, r.source, coalesce(p.path, '/tags/' || t.slug || '/', r.target, '') " + MATCHING
                                + " order by r.id desc limit :size offset :offset")
                .param("words", key)
                .param("size", page.getPageSize())
                .param("offset", page.getOffset())
                .query((row, index) -> new Redirect(row.getLong(1), row.getString(2), row.getString(3)))
                .list();
        return PageableExecutionUtils.getPage(
                found,
                page,
                () -> jdbc.sql("select count(*) " + MATCHING)
                        .param("words", key)
                        .query(Long.class)
                        .single());
    }

    /** One that leads to a post follows that post when it moves, and none leads to another redirect. */
    @Transactional
    public void add(String typedSource, String typedTarget) {
        changes.lockForWriting();
        String source = sourceOf(withinBlog(typedSource));
        String target = withinBlog(typedTarget);
        if (!TARGET.matcher(target).matches()) {
            throw checks.refusal("target", "invalid.redirect.target");
        }
        String encoded = NOT_IN_ADDRESSES.matcher(target).replaceAll(run -> UriUtils.encode(run.group(), UTF_8));
        if (encoded.startsWith("/") && postAt(decode(encoded)).isEmpty()) {
            encoded = redirects.targetOf(decode(encoded)).orElse(encoded);
        }
        if (encoded.startsWith("/") && source.equals(Redirects.sourceOf(decode(encoded.replaceFirst("#.*", ""))))) {
            throw checks.refusal("target", "invalid.redirect.loop");
        }
        Optional<Long> post = postAt(decode(encoded));
        if (post.isPresent()) {
            redirects.toPost(source, post.get());
            changes.record(Subject.REDIRECTS);
        } else {
            redirects.toTarget(source, encoded);
            if (resolver.loopsFrom(source)) {
                // The exception rolls the new redirect back.
                throw checks.refusal("target", "invalid.redirect.loop");
            }
        }
    }

    private String sourceOf(String typed) {
        Matcher address = SOURCE.matcher(typed.startsWith("/") || typed.contains("://") ? typed : "/" + typed);
        if (typed.isEmpty() || !address.matches()) {
            throw checks.refusal("source", "invalid.redirect.source");
        }
        String source = Redirects.sourceOf(decode(address.group(1)));
        if (Route.isBuiltIn(source) || postAt(source).isPresent()) {
            throw checks.refusal("source", "invalid.redirect.page");
        }
        return source;
    }

    private String withinBlog(String typed) {
        String line = Text.line(typed);
        return line.startsWith(addresses.base() + "/")
                ? line.substring(addresses.base().length())
                : line;
    }

    private Optional<Long> postAt(String path) {
        return posts.at(path.endsWith("/") ? path : path + "/")
                .map(article -> article.card().id());
    }

    private static String decode(String address) {
        return Text.storable(UriUtils.decode(address.replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8));
    }
}
