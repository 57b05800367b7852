package blog.daybook.writing;

import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.CommentStatus;
import blog.daybook.posts.comments.ManagedComments;
import blog.daybook.posts.comments.Moderation;
import blog.daybook.posts.queries.PublicComments;
import blog.daybook.site.Addresses;
import blog.daybook.views.Flash;
import blog.daybook.views.Paging;
import java.util.List;
import java.util.Objects;
import org.springframework.data.domain.Page;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/comments")
class ModerationController {

    private final ManagedComments comments;
    private final Moderation moderation;
    private final Addresses addresses;
    private final Flash flash;

    ModerationController(ManagedComments comments, Moderation moderation, Addresses addresses, Flash flash) {
        this.comments = comments;
        this.moderation = moderation;
        this.addresses = addresses;
        this.flash = flash;
    }

    @GetMapping
    String index(
            @RequestParam(defaultValue = "PENDING") CommentStatus status,
            @RequestParam(defaultValue = "1") int page,
            @AuthenticationPrincipal SignedIn me,
            Model model) {
        Page<ManagedComments.Entry> entries =
                comments.withStatus(me, status, Paging.requested(page, PublicComments.PER_PAGE));
        model.addAttribute("status", status)
                .addAttribute("statuses", List.of(CommentStatus.PENDING, CommentStatus.APPROVED, CommentStatus.SPAM))
                .addAttribute("entries", entries.getContent())
                .addAttribute("paging", Paging.of(entries, addresses.local("/admin/comments") + "?status=" + status));
        return "desk/comments";
    }

    /** Acts on the ticked comments, or on all that the page listed if "all" is ticked, which needs no script. */
    @PostMapping
    String decide(
            @RequestParam Verdict verdict,
            @RequestParam(defaultValue = "") List<Long> ids,
            @RequestParam(defaultValue = "") List<Long> all,
            @RequestParam(defaultValue = "PENDING") CommentStatus status,
            @AuthenticationPrincipal SignedIn me,
            RedirectAttributes redirect) {
        List<Long> chosen =
                (all.isEmpty() ? ids : all).stream().filter(Objects::nonNull).toList();
        int count = switch (verdict) {
            case APPROVE -> moderation.judge(chosen, CommentStatus.APPROVED, me);
            case SPAM -> moderation.judge(chosen, CommentStatus.SPAM, me);
            case DELETE -> moderation.delete(chosen, me);
        };
        return flash.redirect(
                "/admin/comments?status=" + status,
                redirect,
                count == 0 ? "flash.comments.none" : "flash.comments." + verdict,
                count);
    }

    enum Verdict {
        APPROVE,
        SPAM,
        DELETE
    }
}
