package blog.daybook.writing.lists;

import static java.util.Objects.requireNonNull;

import blog.daybook.accounts.SignedIn;
import blog.daybook.messages.Messages;
import blog.daybook.posts.editing.BulkEdits;
import blog.daybook.posts.editing.ManagedPosts;
import blog.daybook.views.Flash;
import blog.daybook.views.Paging;
import blog.daybook.views.Problems;
import jakarta.validation.Valid;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class BulkEditsController {

    private final BulkEdits edits;
    private final ManagedPosts posts;
    private final PostListPages lists;
    private final Problems problems;
    private final Messages messages;
    private final Flash flash;

    BulkEditsController(
            BulkEdits edits,
            ManagedPosts posts,
            PostListPages lists,
            Problems problems,
            Messages messages,
            Flash flash) {
        this.edits = edits;
        this.posts = posts;
        this.lists = lists;
        this.problems = problems;
        this.messages = messages;
        this.flash = flash;
    }

    @PostMapping("/admin/posts/bulk")
    ModelAndView apply(
            @Valid @ModelAttribute("form") BulkForm form,
            BindingResult result,
            ListQuery query,
            @AuthenticationPrincipal SignedIn me,
            RedirectAttributes redirect) {
        form.check(result);
        if (result.hasErrors()) {
            return lists.of(query, me);
        }
        BulkForm.Action action = requireNonNull(form.action());
        if (action == BulkForm.Action.UNPUBLISH && !Boolean.TRUE.equals(form.confirmed())) {
            return new ModelAndView("desk/unpublish-posts")
                    .addObject("query", query)
                    .addObject("posts", posts.withIds(me, form.chosen()));
        }
        BulkEdits.Result done = switch (action) {
            case TAG -> edits.addTags(form.chosen(), me, form.tagNames());
            case UNPUBLISH -> edits.unpublish(form.chosen(), me);
            case TRASH -> edits.moveToTrash(form.chosen(), me);
            case RESTORE -> edits.restore(form.chosen(), me);
        };
        if (done.refused().isEmpty()) {
            // The other actions can take the last posts off a page, which would then not exist.
            int page = action == BulkForm.Action.TAG ? query.number() : 1;
            return new ModelAndView(flash.redirect(
                    Paging.urlOf(query.address(), page), redirect, "bulk.done." + action, done.changed()));
        }
        done.refused()
                .forEach(refused -> result.reject(
                        "bulk.refused",
                        new Object[] {
                            refused.title(), problems.of(refused.cause()).detail()
                        },
                        null));
        return lists.of(query, me).addObject("notice", messages.get("bulk.done." + action, done.changed()));
    }
}
