package blog.daybook.writing.lists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import blog.daybook.posts.Kind;
import blog.daybook.posts.Status;
import blog.daybook.posts.editing.ManagedPosts;
import blog.daybook.text.Text;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriComponentsBuilder;
import org.springframework.web.util.UriUtils;

/**
 * Which list of posts or pages an author is looking at.
 *
 * @param status null for all but the trash
 * @param kind null in the list of posts, where a search and the trash also show pages
 * @param q words of a title, or an address
 */
public record ListQuery(
        @Nullable Status status,
        @Nullable Kind kind,
        String q,
        @Nullable Integer page) {

    public ListQuery {
        q = Text.line(q);
    }

    ListQuery ofPages() {
        return new ListQuery(status, Kind.PAGE, q, page);
    }

    ManagedPosts.Filter filter() {
        boolean postsOnly = kind == null && q.isEmpty() && status != Status.TRASHED;
        return new ManagedPosts.Filter(status, postsOnly ? Kind.POST : kind, q, false);
    }

    public int number() {
        return requireNonNullElse(page, 1);
    }

    /** The name of the list in its address and in messages. */
    public String section() {
        return kind == Kind.PAGE ? "pages" : "posts";
    }

    /** The encoded address of the first page, within the blog. */
    public String address() {
        return UriComponentsBuilder.fromPath("/admin/" + section())
                .queryParamIfPresent("status", Optional.ofNullable(status))
                .queryParamIfPresent("kind", Optional.ofNullable(kind).filter(Kind.POST::equals))
                .queryParamIfPresent("q", Optional.of(UriUtils.encode(q, UTF_8)).filter(words -> !words.isEmpty()))
                .build(true)
                .toUriString();
    }
}
