package blog.daybook.reading;

import blog.daybook.views.Link;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A post as templates get it.
 *
 * @param title never empty: an untitled post is called so
 * @param datetime the date for a machine
 * @param teaser HTML
 * @param comments such as "3 comments", or empty if there are none
 * @param readingTime such as "7 min read", or empty for a short post
 */
public record PostView(
        long id,
        boolean page,
        String url,
        String title,
        Link author,
        String date,
        String datetime,
        String language,
        String teaser,
        @Nullable Cover cover,
        List<Link> tags,
        String comments,
        String readingTime,
        boolean pinned) {

    /**
     * The width, height, srcset and sizes are null for an image from elsewhere.
     *
     * @param wide whether a post's page shows it wider than the text
     */
    public record Cover(
            String url,
            String alt,
            @Nullable Integer width,
            @Nullable Integer height,
            @Nullable String srcset,
            @Nullable String sizes,
            boolean wide) {}
}
