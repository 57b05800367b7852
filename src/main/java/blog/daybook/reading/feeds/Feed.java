package blog.daybook.reading.feeds;

import java.time.Instant;
import java.util.List;

/**
 * A feed before it is written in some format. Every address in it is absolute.
 *
 * @param id never changes, whatever happens to the domain
 * @param page the page that shows the same things
 */
record Feed(
        String id,
        String title,
        String description,
        String language,
        String page,
        String self,
        Instant updated,
        List<Entry> entries) {

    /** A post or a comment. The image is empty if there is none. */
    record Entry(
            String id,
            String url,
            String title,
            String author,
            String summary,
            String html,
            String image,
            List<String> tags,
            Instant published,
            Instant updated) {}
}
