package blog.daybook.posts.comments;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Repairs the count of visible comments that each post keeps. It is the only count that is stored. */
@Service
public class CommentCounts {

    private static final String APPROVED =
            "(select count(*) from comments c where c.post_id = posts.id and c.status = 'APPROVED')";

    private final JdbcClient jdbc;
    private final ContentWriteTemplate writes;

    CommentCounts(JdbcClient jdbc, ContentWriteTemplate writes) {
        this.jdbc = jdbc;
        this.writes = writes;
    }

    /** Returns how many posts had a wrong count. */
    public int recount() {
        return writes.execute(changes -> {
            int repaired = jdbc.sql(
                            "update posts set comments_count = " + APPROVED + " where comments_count <> " + APPROVED)
                    .update();
            if (repaired > 0) {
                changes.add(Subject.EVERYTHING);
            }
            changes.nothingElse();
            return repaired;
        });
    }
}
