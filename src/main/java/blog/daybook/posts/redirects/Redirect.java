package blog.daybook.posts.redirects;

import blog.daybook.posts.Post;
import blog.daybook.posts.tags.Tag;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** An old address, which leads to a post, a tag or a fixed target. It applies only where there is no page. */
@Entity
@Table(name = "redirects")
public class Redirect {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @SuppressWarnings("UnusedVariable") // Read by queries.
    private long id;

    private String source;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Post post;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Tag tag;

    private @Nullable String target;

    protected Redirect() {}

    private Redirect(String address, @Nullable Post post, @Nullable Tag tag, @Nullable String target) {
        this.source = Redirects.sourceOf(address);
        this.post = post;
        this.tag = tag;
        this.target = target;
    }

    /** It follows the post when that moves. */
    static Redirect toPost(String address, Post post) {
        return new Redirect(address, post, null, null);
    }

    /** It follows the tag when that is renamed. */
    static Redirect toTag(String address, Tag tag) {
        return new Redirect(address, null, tag, null);
    }

    /** The target is an encoded address, which is within the blog if it starts with a slash. */
    static Redirect toTarget(String address, String target) {
        return new Redirect(address, null, null, target);
    }

    String source() {
        return source;
    }

    @Nullable
    Post post() {
        return post;
    }

    @Nullable
    Tag tag() {
        return tag;
    }

    @Nullable
    String target() {
        return target;
    }
}
