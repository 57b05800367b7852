package blog.daybook.posts.editing;

import blog.daybook.accounts.SignedIn;
import blog.daybook.markup.Format;
import blog.daybook.posts.EditBasis;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Posts;
import blog.daybook.posts.Revision;
import blog.daybook.posts.rendering.Renderer;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** Converts the text of an HTML post to Markdown. The HTML stays among its revisions. */
@Service
public class MarkdownConversion {

    private final Posts posts;
    private final RevisionService revisions;
    private final PostService postService;
    private final Renderer renderer;

    MarkdownConversion(Posts posts, RevisionService revisions, PostService postService, Renderer renderer) {
        this.posts = posts;
        this.revisions = revisions;
        this.postService = postService;
        this.renderer = renderer;
    }

    /** If this person has edits that readers do not see yet, those are converted instead, and go on waiting. */
    public void convert(long id, SignedIn who) {
        Post post = posts.managedBy(who, id);
        Optional<Revision> pending = revisions.pending(post, who);
        PostEdit edit = pending.map(Revision::edit).orElseGet(post::edit);
        if (edit.format() == Format.MARKDOWN) {
            return;
        }
        String markdown = renderer.markdownOfPost(edit.content());
        // A published post may not become empty, so HTML that shows nothing is kept as it is.
        edit.format(Format.MARKDOWN).content(markdown.isBlank() ? edit.content() : markdown);
        if (pending.isPresent()) {
            postService.autosave(id, who, EditBasis.of(pending.get().postVersion()), edit);
        } else {
            postService.update(id, who, EditBasis.of(post.version()), edit);
        }
    }
}
