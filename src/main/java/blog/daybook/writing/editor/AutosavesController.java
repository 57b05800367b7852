package blog.daybook.writing.editor;

import blog.daybook.accounts.SignedIn;
import blog.daybook.messages.InvalidInput;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Posts;
import blog.daybook.posts.editing.MenuPages;
import blog.daybook.posts.editing.PostService;
import blog.daybook.posts.editing.TranslationService;
import blog.daybook.site.TypedDates;
import blog.daybook.views.Flash;
import jakarta.validation.Valid;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class AutosavesController {

    private final Posts posts;
    private final PostService postService;
    private final TypedDates dates;
    private final TranslationService translations;
    private final Flash flash;
    private final MenuPages menu;

    AutosavesController(
            Posts posts,
            PostService postService,
            TypedDates dates,
            TranslationService translations,
            Flash flash,
            MenuPages menu) {
        this.posts = posts;
        this.postService = postService;
        this.dates = dates;
        this.translations = translations;
        this.flash = flash;
        this.menu = menu;
    }

    @PostMapping("/admin/editor/autosave")
    @ResponseBody
    Saved save(
            @RequestParam(required = false) @Nullable Long id,
            @Valid PostForm form,
            BindingResult result,
            EditorState state,
            @AuthenticationPrincipal SignedIn me) {
        if (!result.hasErrors()) {
            try {
                PostEdit current =
                        id == null ? new PostEdit() : posts.managedBy(me, id).edit();
                PostEdit edit = form.toEdit(current, state, dates, translations);
                Post post = postService.autosave(id, me, state.basis(), edit, form.mailing());
                if (!post.isPublished()) {
                    menu.choose(post, me, form.inMenu());
                }
                return new Saved(post, "");
            } catch (InvalidInput e) {
                e.addTo(result);
            }
        }
        // A mistake in the side panel must not keep the text from being saved.
        String mistake = new InvalidInput(result.getFieldErrors()).getMessage();
        return new Saved(postService.autosave(id, me, state.basis(), form.textOnly()), mistake);
    }

    @DeleteMapping("/admin/posts/{id}/autosave")
    String discard(@PathVariable long id, @AuthenticationPrincipal SignedIn me, RedirectAttributes redirect) {
        postService.discardPending(id, me);
        return flash.redirect("/posts/" + id + "/edit", redirect, "flash.discarded");
    }

    /** The mistake is what kept the side panel from being saved too, or empty. */
    record Saved(long id, int version, String mistake) {

        Saved(Post post, String mistake) {
            this(post.id(), post.version(), mistake);
        }
    }
}
