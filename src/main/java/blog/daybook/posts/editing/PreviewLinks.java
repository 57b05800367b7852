package blog.daybook.posts.editing;

import blog.daybook.accounts.SignedIn;
import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ChangeLog;
import blog.daybook.posts.Post;
import blog.daybook.posts.Posts;
import java.util.function.Consumer;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Secret links that show a post before it is public. */
@Service
@Transactional
public class PreviewLinks {

    private final Posts posts;
    private final ChangeLog changes;

    PreviewLinks(Posts posts, ChangeLog changes) {
        this.posts = posts;
        this.changes = changes;
    }

    /** Makes a new link, which ends the old one. */
    public void share(long id, SignedIn who) {
        change(id, who, Post::sharePreview);
    }

    public void revoke(long id, SignedIn who) {
        change(id, who, Post::revokePreview);
    }

    private void change(long id, SignedIn who, Consumer<Post> change) {
        changes.lockForWriting();
        change.accept(posts.managedBy(who, id));
        changes.record(Subject.DRAFT, id);
    }
}
