package blog.daybook.posts.comments;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ChangeLog;
import blog.daybook.posts.CommentStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Repairs the count of visible comments that each post keeps. It is the only count that is stored. */
@Service
public class CommentCounts {

    private final JdbcClient jdbc;
    private final ChangeLog changes;

    CommentCounts(JdbcClient jdbc, ChangeLog changes) {
        this.jdbc = jdbc;
        this.changes = changes;
    }

    /** Returns how many posts had a wrong count. */
    @Transactional
    public int recount() {
        changes.lockForWriting();
        String visible = "(select count(*) from comments c where c.post_id = posts.id and c.status = :approved)";
        int repaired = jdbc.sql("update posts set comments_count = " + visible + " where comments_count <> " + visible)
                .param("approved", CommentStatus.APPROVED.name())
                .update();
        if (repaired > 0) {
            changes.record(Subject.EVERYTHING);
        }
        return repaired;
    }
}
