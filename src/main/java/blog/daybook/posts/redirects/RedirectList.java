package blog.daybook.posts.redirects;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.messages.Checks;
import blog.daybook.posts.Posts;
import blog.daybook.posts.queries.PublicPosts;
import blog.daybook.routes.Route;
import blog.daybook.site.Addresses;
import blog.daybook.text.Text;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;
import org.springframework.web.util.UriUtils;

/** The redirects as an admin sees and types them. */
@Service
public class RedirectList {

    private static final Pattern SOURCE = Pattern.compile("(?i)(?:https?://[^/?#\\s]+)?(/[^#]{0,590})(?:#.*)?");
    private static final Pattern TARGET = Pattern.compile("(?i)(/(?![/\\\\])|https?://[^/\\s]).{0,2000}");
    private static final Pattern NOT_IN_ADDRESSES =
            Pattern.compile("(?:[^\\w.~:/?#@!$&'()*+,;=%-]|%(?!\\p{XDigit}{2}))++");

    private final Redirects redirects;
    private final RedirectResolver resolver;
    private final Posts posts;
    private final PublicPosts publicPosts;
    private final Addresses addresses;
    private final RedirectService service;
    private final ContentWriteTemplate writes;
    private final Checks checks;

    RedirectList(
            Redirects redirects,
            RedirectResolver resolver,
            Posts posts,
            PublicPosts publicPosts,
            Addresses addresses,
            RedirectService service,
            ContentWriteTemplate writes,
            Checks checks) {
        this.redirects = redirects;
        this.resolver = resolver;
        this.posts = posts;
        this.publicPosts = publicPosts;
        this.addresses = addresses;
        this.service = service;
        this.writes = writes;
        this.checks = checks;
    }

    /** Newest first. */
    public Page<Redirects.Entry> page(String words, Pageable page) {
        return redirects.matching(Text.key(words), page);
    }

    /** A redirect to a post follows that post when it moves. One to another redirect gets that one's target. */
    public void add(String typedSource, String typedTarget) {
        writes.executeWithoutResult(changes -> {
            checkAndAdd(typedSource, typedTarget);
            changes.add(Subject.REDIRECTS);
        });
    }

    public void remove(long id) {
        writes.executeWithoutResult(changes -> {
            redirects.deleteById(id);
            changes.add(Subject.REDIRECTS);
        });
    }

    private void checkAndAdd(String typedSource, String typedTarget) {
        String source = sourceOf(withinBlog(typedSource));
        String target = withinBlog(typedTarget);
        if (!TARGET.matcher(target).matches()) {
            throw checks.refusal("target", "invalid.redirect.target");
        }
        String encoded = NOT_IN_ADDRESSES.matcher(target).replaceAll(run -> UriUtils.encode(run.group(), UTF_8));
        if (encoded.startsWith("/") && postAt(decode(encoded)).isEmpty()) {
            encoded = resolver.lookUp(decode(encoded)).orElse(encoded);
        }
        if (encoded.startsWith("/") && source.equals(Redirects.sourceOf(decode(encoded.replaceFirst("#.*", ""))))) {
            throw checks.refusal("target", "invalid.redirect.loop");
        }
        Optional<Long> post = postAt(decode(encoded));
        if (post.isPresent()) {
            service.toPost(source, posts.findById(post.get()).orElseThrow());
        } else {
            service.toTarget(source, encoded);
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
        return publicPosts
                .at(path.endsWith("/") ? path : path + "/")
                .map(article -> article.card().id());
    }

    private static String decode(String address) {
        return Text.storable(UriUtils.decode(address.replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8));
    }
}
