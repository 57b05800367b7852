package blog.daybook.transfer.importing;

import static java.util.Objects.requireNonNull;

import blog.daybook.changes.ContentWriteTemplate.Changes;
import blog.daybook.markup.Format;
import blog.daybook.markup.Rendered;
import blog.daybook.posts.Comment;
import blog.daybook.posts.CommentInput;
import blog.daybook.posts.EditBasis;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Posts;
import blog.daybook.posts.editing.PostAddresses;
import blog.daybook.posts.editing.PostRules;
import blog.daybook.posts.editing.PostWriter;
import blog.daybook.posts.editing.RevisionService;
import blog.daybook.posts.rendering.Renderer;
import blog.daybook.posts.tags.Tag;
import blog.daybook.routes.Route;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.StringUtils;

/**
 * Stores the posts and comments of another blog, with their own dates and titles. Call {@code check} outside a
 * transaction, because it renders. Call the methods that store from within a {@code ContentWriteTemplate}.
 */
@Service
public class ImportedPosts {

    private final Posts posts;
    private final PostRules rules;
    private final Renderer renderer;
    private final PostWriter writer;
    private final PostAddresses addresses;
    private final RevisionService revisions;
    private final JdbcClient jdbc;

    ImportedPosts(
            Posts posts,
            PostRules rules,
            Renderer renderer,
            PostWriter writer,
            PostAddresses addresses,
            RevisionService revisions,
            JdbcClient jdbc) {
        this.posts = posts;
        this.rules = rules;
        this.renderer = renderer;
        this.writer = writer;
        this.addresses = addresses;
        this.revisions = revisions;
        this.jdbc = jdbc;
    }

    /** Made only by {@link ImportedPosts#check}, so that no other HTML can be stored. */
    public static final class CheckedPost {
        private final PostEdit edit;
        private final Rendered rendered;

        private CheckedPost(PostEdit edit, Rendered rendered) {
            this.edit = edit;
            this.rendered = rendered;
        }

        String html() {
            return rendered.html();
        }
    }

    /** Also made only by {@link ImportedPosts#check}. */
    public static final class CheckedComment {
        private final CommentInput input;
        private final Format format;
        private final String html;

        private CheckedComment(CommentInput input, Format format, String html) {
            this.input = input;
            this.format = format;
            this.html = html;
        }

        Comment addTo(Post post, @Nullable Comment parent, Instant createdAt) {
            return post.addComment(parent, input, format, html, createdAt);
        }
    }

    public CheckedPost check(PostEdit edit) {
        rules.checkImport(edit);
        return new CheckedPost(edit, renderer.post(edit));
    }

    public CheckedComment check(CommentInput input, Format format) {
        return new CheckedComment(input, format, renderer.comment(input.body(), format));
    }

    /** Whether the post with this id, or a new one with 0, could have this path. */
    public boolean isFree(String path, long postId) {
        return !isReserved(path) && !addresses.isTaken(path, postId, false);
    }

    static boolean isReserved(String path) {
        return Route.isReserved(path.substring(1, path.length() - 1));
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void add(Post post, CheckedPost text, List<Tag> tags, Instant updatedAt, Changes changes) {
        post.markImported();
        writer.write(post, text.edit, text.rendered, tags, EditBasis.NONE, updatedAt, changes);
    }

    /** The text that it replaces is kept as a revision. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void replace(Post post, CheckedPost text, List<Tag> tags, Instant updatedAt, Changes changes) {
        revisions.keepOriginal(post);
        writer.write(post, text.edit, text.rendered, tags, EditBasis.NONE, updatedAt, changes);
    }

    /** Keeps a path whose day was that of the old blog's time zone. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void keepPath(Post post, String path) {
        if (!path.equals(post.path()) && isFree(path, post.id())) {
            post.placeAt(requireNonNull(StringUtils.getFilename(path.substring(0, path.length() - 1))), path);
        }
    }

    /** Keeps the id by which feed readers know a post that another Daybook exported. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void keepUid(Post post, String uid) {
        posts.flush();
        jdbc.sql(
                        "update posts set uid = :uid where id = :id and not exists (select 1 from posts other where other.uid = :uid)")
                .param("uid", uid)
                .param("id", post.id())
                .update();
    }
}
