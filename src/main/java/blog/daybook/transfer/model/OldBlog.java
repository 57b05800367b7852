package blog.daybook.transfer.model;

import java.io.IOException;
import java.util.function.Consumer;

/** An export of another blog. It is read twice: once to check it and plan addresses, once to import it. */
public interface OldBlog {

    /** Hands over every post and page, the same ones in the same order each time. */
    void read(Consumer<Entry> entries, Notes notes) throws IOException;

    /** Its settings and homes are known with the first entry, and the rest after the first reading. */
    OldSite site();
}
