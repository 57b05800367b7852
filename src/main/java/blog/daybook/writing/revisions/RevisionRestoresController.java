package blog.daybook.writing.revisions;

import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Posts;
import blog.daybook.posts.editing.EditBasis;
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
    private final RevisionService history;
    private final PostService publishing;
    private final Flash flash;

    RevisionRestoresController(Posts posts, RevisionService history, PostService publishing, Flash flash) {
        this.posts = posts;
        this.history = history;
        this.publishing = publishing;
        this.flash = flash;
    }

    /** As an autosave, so that readers of a published post see it only after Update. */
    @PostMapping("/admin/posts/{postId}/revisions/{id}/restore")
    String create(
            @PathVariable long postId,
            @PathVariable long id,
            @AuthenticationPrincipal SignedIn me,
            RedirectAttributes redirect) {
        PostEdit revision = history.find(posts.managedBy(me, postId), id).edit();
        publishing.autosave(
                postId,
                me,
                EditBasis.NONE,
                edit -> edit.title(revision.title())
                        .content(revision.content())
                        .format(revision.format())
                        .excerpt(revision.excerpt()));
        return flash.redirect("/posts/" + postId + "/edit", redirect, "flash.revisionRestored");
    }
}
