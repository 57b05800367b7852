package blog.daybook.transfer.model;

import java.io.IOException;
import java.util.function.Consumer;

/** An export of another blog. It is read twice: once to check it and plan addresses, once to import it. */
public interface OldBlog {

    /** Passes every post and page to the consumer. Each call must give the same entries in the same order. */
    void read(Consumer<Entry> entries, Notes notes) throws IOException;

    /**
     * Describes the whole blog. The settings and homes must be known by the first entry, and the rest once {@link
     * #read} has returned.
     */
    OldSite site();

    /** Whether an export without a single post is an error, rather than an empty blog. */
    default boolean mustHavePosts() {
        return false;
    }
}
