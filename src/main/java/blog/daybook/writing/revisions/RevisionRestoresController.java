package blog.daybook.writing.revisions;

import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.EditBasis;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Posts;
import blog.daybook.posts.editing.PostService;
import blog.daybook.posts.editing.RevisionService;
import blog.daybook.views.Flash;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class RevisionRestoresController {

    private final Posts posts;
    private final RevisionService revisions;
    private final PostService postService;
    private final Flash flash;

    RevisionRestoresController(Posts posts, RevisionService revisions, PostService postService, Flash flash) {
        this.posts = posts;
        this.revisions = revisions;
        this.postService = postService;
        this.flash = flash;
    }

    /** It is restored as an autosave, so that readers of a published post see it only after Update. */
    @PostMapping("/admin/posts/{postId}/revisions/{id}/restore")
    String create(
            @PathVariable long postId,
            @PathVariable long id,
            @AuthenticationPrincipal SignedIn me,
            RedirectAttributes redirect) {
        PostEdit revision = revisions.find(posts.managedBy(me, postId), id).edit();
        postService.autosave(
                postId,
                me,
                EditBasis.NONE,
                new PostEdit()
                        .title(revision.title())
                        .content(revision.content())
                        .format(revision.format())
                        .excerpt(revision.excerpt()));
        return flash.redirect("/posts/" + postId + "/edit", redirect, "flash.revisionRestored");
    }
}
