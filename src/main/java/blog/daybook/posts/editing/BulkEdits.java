package blog.daybook.posts.editing;

import blog.daybook.accounts.SignedIn;
import blog.daybook.messages.InvalidInput;
import blog.daybook.posts.EditBasis;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Posts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** Changes many posts, each in a write of its own and exactly as its author would, with a revision and events. */
@Service
public class BulkEdits {

    private final Posts posts;
    private final PostService postService;
    private final Trash trash;

    BulkEdits(Posts posts, PostService postService, Trash trash) {
        this.posts = posts;
        this.postService = postService;
        this.trash = trash;
    }

    public Result addTags(List<Long> ids, SignedIn who, List<String> names) {
        return change(ids, who, post -> {
            List<String> old = post.edit().tags();
            PostEdit edit = new PostEdit()
                    .tags(Stream.concat(old.stream(), names.stream()).toList());
            return !post.isTrashed() && edit.tags().size() > old.size() && save(post, who, edit);
        });
    }

    public Result unpublish(List<Long> ids, SignedIn who) {
        return change(
                ids,
                who,
                post -> !post.isTrashed() && post.isPublished() && save(post, who, new PostEdit().published(false)));
    }

    public Result moveToTrash(List<Long> ids, SignedIn who) {
        return change(ids, who, post -> {
            if (!post.isTrashed()) {
                trash.put(post.id(), who);
            }
            return !post.isTrashed();
        });
    }

    public Result restore(List<Long> ids, SignedIn who) {
        return change(ids, who, post -> {
            if (post.isTrashed()) {
                trash.restore(post.id(), who);
            }
            return post.isTrashed();
        });
    }

    private boolean save(Post post, SignedIn who, PostEdit edit) {
        postService.update(post.id(), who, EditBasis.of(post.version()), edit);
        return true;
    }

    /** Nothing changes if one post is somebody else's. The posts are loaded one at a time, because they may be large. */
    private Result change(List<Long> ids, SignedIn who, Predicate<Post> change) {
        ids.forEach(id -> posts.findById(id).ifPresent(post -> post.requireManagedBy(who)));
        int changed = 0;
        List<Refused> refused = new ArrayList<>();
        for (long id : ids) {
            Post post = posts.findWithTagsById(id).orElse(null);
            if (post == null) {
                continue;
            }
            try {
                changed += change.test(post) ? 1 : 0;
            } catch (InvalidInput | EditConflict e) {
                refused.add(new Refused(post.title(), e));
            }
        }
        return new Result(changed, refused);
    }

    /** A post that needed no change is neither changed nor refused. */
    public record Result(int changed, List<Refused> refused) {}

    public record Refused(String title, RuntimeException cause) {}
}
