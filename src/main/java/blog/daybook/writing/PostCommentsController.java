package blog.daybook.writing;

import blog.daybook.accounts.SignedIn;
import blog.daybook.messages.InvalidInput;
import blog.daybook.posts.CommentInput;
import blog.daybook.posts.comments.CommentService;
import blog.daybook.posts.comments.Moderation;
import blog.daybook.views.Flash;
import jakarta.validation.Valid;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class PostCommentsController {

    private final CommentService commentService;
    private final Moderation moderation;
    private final OverviewPages overviews;
    private final Flash flash;

    PostCommentsController(CommentService commentService, Moderation moderation, OverviewPages overviews, Flash flash) {
        this.commentService = commentService;
        this.moderation = moderation;
        this.overviews = overviews;
        this.flash = flash;
    }

    @PostMapping("/admin/posts/{postId}/comments")
    ModelAndView reply(
            @PathVariable long postId,
            @Valid @ModelAttribute("form") ReplyForm form,
            BindingResult result,
            @AuthenticationPrincipal SignedIn me,
            RedirectAttributes redirect) {
        if (!result.hasErrors()) {
            try {
                commentService.reply(postId, me, new CommentInput("", form.body(), "", "", form.parentId()));
                return new ModelAndView(flash.redirect("/admin/posts/" + postId, redirect, "flash.replied"));
            } catch (InvalidInput e) {
                e.addTo(result);
            }
        }
        return overviews.of(postId, me, 1);
    }

    @DeleteMapping("/posts/{postId:[0-9]+}/comments/{id:[0-9]+}")
    String delete(
            @PathVariable long postId,
            @PathVariable long id,
            @AuthenticationPrincipal SignedIn me,
            RedirectAttributes redirect) {
        moderation.delete(postId, id, me);
        return flash.redirect("/admin/posts/" + postId, redirect, "flash.comments.DELETE", 1);
    }
}
