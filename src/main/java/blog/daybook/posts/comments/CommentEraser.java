package blog.daybook.posts.comments;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.jobs.RepeatingJobHandler;
import java.time.Duration;
import org.springframework.stereotype.Component;

/** Erases the deleted comments whose time to be restored is over. */
@Component
class CommentEraser implements RepeatingJobHandler {

    /** Other writers wait for a batch. */
    private static final int BATCH = 100;

    private final DeletedComments deleted;
    private final ContentWriteTemplate writes;

    CommentEraser(DeletedComments deleted, ContentWriteTemplate writes) {
        this.deleted = deleted;
        this.writes = writes;
    }

    @Override
    public String name() {
        return "erase-comments";
    }

    @Override
    public Duration interval() {
        return Duration.ofHours(1);
    }

    @Override
    public Duration pollInterval() {
        return Duration.ofMinutes(1);
    }

    @Override
    public void run() {
        while (!deleted.expired(1).isEmpty()) {
            writes.executeWithoutResult(changes -> {
                deleted.expired(BATCH).forEach(deleted::erase);
                // No page shows them, but the desk remembers how many there are.
                changes.add(Subject.COMMENTS);
            });
        }
    }
}
