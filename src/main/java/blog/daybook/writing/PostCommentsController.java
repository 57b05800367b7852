package blog.daybook.writing;

import blog.daybook.accounts.SignedIn;
import blog.daybook.messages.InvalidInput;
import blog.daybook.posts.CommentInput;
import blog.daybook.posts.comments.CommentService;
import blog.daybook.posts.comments.Moderation;
import blog.daybook.views.Flash;
import blog.daybook.views.Problems;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class PostCommentsController {

    private final CommentService discussion;
    private final Moderation moderation;
    private final OverviewPages overviews;
    private final Problems problems;
    private final Flash flash;

    PostCommentsController(
            CommentService discussion, Moderation moderation, OverviewPages overviews, Problems problems, Flash flash) {
        this.discussion = discussion;
        this.moderation = moderation;
        this.overviews = overviews;
        this.problems = problems;
        this.flash = flash;
    }

    @PostMapping("/admin/posts/{postId}/comments")
    ModelAndView reply(
            @PathVariable long postId,
            @RequestParam(defaultValue = "") String body,
            @RequestParam(name = "parent_id", required = false) @Nullable Long parentId,
            @AuthenticationPrincipal SignedIn me,
            RedirectAttributes redirect) {
        try {
            discussion.reply(postId, me, new CommentInput("", body, "", "", parentId));
            return new ModelAndView(flash.redirect("/admin/posts/" + postId, redirect, "flash.replied"));
        } catch (InvalidInput e) {
            return overviews
                    .fill(problems.of(e).form(OverviewPages.VIEW), postId, me, 1)
                    .addObject("body", body)
                    .addObject("parentId", e.errors().containsKey("parent_id") ? null : parentId);
        }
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
