package blog.daybook.posts;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.markup.Format;
import blog.daybook.posts.Visibility.Listing;
import blog.daybook.posts.tags.TagLink;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A post without its body, as lists show it.
 *
 * @param uid never changes, whatever happens to the slug or the domain
 * @param path where it is within the blog
 * @param name the byline
 * @param summary plain text
 * @param teaser stored HTML
 * @param tags those that readers may see
 */
public record PostCard(
        long id,
        String uid,
        Kind kind,
        Status status,
        String path,
        String slug,
        String title,
        String name,
        String authorSlug,
        Format format,
        String summary,
        String teaser,
        int words,
        String cover,
        String language,
        boolean pinned,
        Listing listing,
        List<TagLink> tags,
        int commentsCount,
        @Nullable Instant publishedAt,
        Instant createdAt,
        Instant updatedAt,
        int version) {

    public static String pathById(long id) {
        return "/posts/" + id;
    }

    /** The date that it is shown with. */
    public Instant date() {
        return requireNonNullElse(publishedAt, updatedAt);
    }
}
