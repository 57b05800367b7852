package blog.daybook.writing;

import blog.daybook.accounts.SignedIn;
import blog.daybook.messages.InvalidInput;
import blog.daybook.posts.comments.CommentService;
import blog.daybook.posts.comments.ManagedComments;
import blog.daybook.posts.comments.Moderation;
import blog.daybook.views.Flash;
import jakarta.validation.Valid;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Replies to a comment from the queue, which also approves it. */
@Controller
@RequestMapping("/admin/comments/{id}/reply")
class CommentRepliesController {

    private final Moderation moderation;
    private final CommentService commentService;
    private final Flash flash;

    CommentRepliesController(Moderation moderation, CommentService commentService, Flash flash) {
        this.moderation = moderation;
        this.commentService = commentService;
        this.flash = flash;
    }

    @GetMapping
    String form(@PathVariable long id, @AuthenticationPrincipal SignedIn me, Model model) {
        model.addAttribute("entry", moderation.find(id, me)).addAttribute("form", new ReplyForm("", id));
        return "desk/comment-reply";
    }

    @PostMapping
    String create(
            @PathVariable long id,
            @Valid @ModelAttribute("form") ReplyForm form,
            BindingResult result,
            @AuthenticationPrincipal SignedIn me,
            Model model,
            RedirectAttributes redirect) {
        ManagedComments.Entry entry = moderation.find(id, me);
        if (!result.hasErrors()) {
            try {
                commentService.approveAndReply(entry.comment(), me, form.body());
                return flash.redirect("/admin/comments?status=" + entry.status(), redirect, "flash.replied");
            } catch (InvalidInput e) {
                e.addTo(result);
            }
        }
        model.addAttribute("entry", entry);
        return "desk/comment-reply";
    }
}
