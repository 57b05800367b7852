package blog.daybook.writing.editor;

import blog.daybook.accounts.SignedIn;
import blog.daybook.messages.Checks;
import blog.daybook.messages.InvalidInput;
import blog.daybook.posts.Post;
import blog.daybook.posts.editing.PostService;
import blog.daybook.site.TypedDates;
import blog.daybook.views.Flash;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class AutosavesController {

    private final PostService publishing;
    private final Checks checks;
    private final TypedDates dates;
    private final Flash flash;

    AutosavesController(PostService publishing, Checks checks, TypedDates dates, Flash flash) {
        this.publishing = publishing;
        this.checks = checks;
        this.dates = dates;
        this.flash = flash;
    }

    @PostMapping("/admin/editor/autosave")
    @ResponseBody
    Saved save(@RequestParam(required = false) @Nullable Long id, PostForm form, @AuthenticationPrincipal SignedIn me) {
        try {
            return new Saved(publishing.autosave(id, me, form.basis(), edit -> form.applyTo(edit, checks, dates)), "");
        } catch (InvalidInput e) {
            // A mistake in the side panel must not keep the text from being saved.
            return new Saved(
                    publishing.autosave(id, me, form.basis(), form::applyTextTo), String.valueOf(e.getMessage()));
        }
    }

    @DeleteMapping("/admin/posts/{id}/autosave")
    String discard(@PathVariable long id, @AuthenticationPrincipal SignedIn me, RedirectAttributes redirect) {
        publishing.discardPending(id, me);
        return flash.redirect("/posts/" + id + "/edit", redirect, "flash.discarded");
    }

    /** The mistake is what kept the side panel from being saved too, or empty. */
    record Saved(long id, int version, String mistake) {

        Saved(Post post, String mistake) {
            this(post.id(), post.version(), mistake);
        }
    }
}
