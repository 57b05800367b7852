package blog.daybook.posts.editing;

import blog.daybook.accounts.SignedIn;
import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ChangeLog;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.Post;
import blog.daybook.posts.Posts;
import java.time.Clock;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Deleted posts wait here, with their comments and tags, until the trash is emptied. */
@Service
@Transactional
public class Trash {

    private final Posts posts;
    private final TagService tags;
    private final JdbcClient jdbc;
    private final ChangeLog changes;
    private final Clock clock;

    Trash(Posts posts, TagService tags, JdbcClient jdbc, ChangeLog changes, Clock clock) {
        this.posts = posts;
        this.tags = tags;
        this.jdbc = jdbc;
        this.changes = changes;
        this.clock = clock;
    }

    public void put(long id, SignedIn who) {
        changes.lockForWriting();
        posts.managedBy(who, id).trash(clock.instant());
        changes.record(Subject.POST, id);
    }

    public void restore(long id, SignedIn who) {
        changes.lockForWriting();
        Post post = posts.findById(id).orElseThrow(NotFound::new);
        post.requireManagedBy(who);
        post.restore();
        changes.record(Subject.POST, id);
    }

    /** Deletes for good whatever this person manages. The schema's cascades take comments and taggings along. */
    public int empty(SignedIn who) {
        changes.lockForWriting();
        List<Long> ids = jdbc.sql("select id from posts where trashed_at is not null and (? or author_id = ?)")
                .params(who.isAdmin(), who.id())
                .query((row, index) -> row.getLong(1))
                .list();
        for (long id : ids) {
            jdbc.sql("delete from posts where id = ?").param(id).update();
            changes.record(Subject.POST, id);
        }
        tags.dropAllUnused();
        return ids.size();
    }
}
