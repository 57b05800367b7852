package blog.daybook.posts.editing;

import blog.daybook.accounts.SignedIn;
import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.posts.Post;
import blog.daybook.posts.Posts;
import java.util.function.Consumer;
import org.springframework.stereotype.Service;

/** Secret links that show a post before it is public. */
@Service
public class PreviewLinks {

    private final Posts posts;
    private final ContentWriteTemplate writes;

    PreviewLinks(Posts posts, ContentWriteTemplate writes) {
        this.posts = posts;
        this.writes = writes;
    }

    /** Makes a new link. The old one stops working. */
    public void share(long id, SignedIn who) {
        change(id, who, Post::sharePreview);
    }

    public void revoke(long id, SignedIn who) {
        change(id, who, Post::revokePreview);
    }

    private void change(long id, SignedIn who, Consumer<Post> change) {
        writes.executeWithoutResult(changes -> {
            change.accept(posts.managedBy(who, id));
            changes.add(Subject.DRAFT, id);
        });
    }
}
