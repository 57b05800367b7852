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
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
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
                .addAttribute(
                        "statuses",
                        List.of(
                                CommentStatus.PENDING,
                                CommentStatus.APPROVED,
                                CommentStatus.SPAM,
                                CommentStatus.DELETED))
                .addAttribute("verdicts", verdictsFor(status))
                .addAttribute("entries", entries.getContent())
                .addAttribute("paging", Paging.of(entries, addresses.local("/admin/comments") + "?status=" + status));
        return "desk/comments";
    }

    private static List<Verdict> verdictsFor(CommentStatus status) {
        return switch (status) {
            case PENDING -> List.of(Verdict.APPROVE, Verdict.SPAM, Verdict.DELETE);
            case APPROVED -> List.of(Verdict.SPAM, Verdict.DELETE);
            case SPAM -> List.of(Verdict.APPROVE, Verdict.DELETE);
            case DELETED -> List.of(Verdict.RESTORE);
        };
    }

    /** Acts on the ticked comments, or on all that the page listed if "all" is ticked, which needs no script. */
    @PostMapping
    String decideTicked(
            @RequestParam Verdict verdict,
            @RequestParam(defaultValue = "") List<Long> ids,
            @RequestParam(defaultValue = "") List<Long> all,
            Place place,
            @AuthenticationPrincipal SignedIn me,
            RedirectAttributes redirect) {
        List<Long> chosen =
                (all.isEmpty() ? ids : all).stream().filter(Objects::nonNull).toList();
        return chosen.isEmpty()
                ? flash.redirect(pathOf(place, me), redirect, "flash.comments.none")
                : decide(chosen, verdict, place, me, redirect);
    }

    /** The buttons of a row send the whole form, but act only on their own comment. */
    @PostMapping("/{id}")
    String decideOne(
            @PathVariable long id,
            @RequestParam Verdict verdict,
            Place place,
            @AuthenticationPrincipal SignedIn me,
            RedirectAttributes redirect) {
        return decide(List.of(id), verdict, place, me, redirect);
    }

    private String decide(List<Long> ids, Verdict verdict, Place place, SignedIn me, RedirectAttributes redirect) {
        int count = switch (verdict) {
            case APPROVE -> moderation.approve(ids, me);
            case SPAM -> moderation.markAsSpam(ids, me);
            case DELETE -> moderation.delete(ids, me);
            case RESTORE -> moderation.restore(ids, me);
        };
        return flash.redirect(
                pathOf(place, me), redirect, count == 0 ? "flash.comments.gone" : "flash.comments." + verdict, count);
    }

    /** The page that the form was on may have become empty, and then the last one takes its place. */
    private String pathOf(Place place, SignedIn me) {
        CommentStatus status = Objects.requireNonNullElse(place.status(), CommentStatus.PENDING);
        int page = Math.max(1, Objects.requireNonNullElse(place.page(), 1));
        if (page > 1) {
            page = (int) Math.min(page, (comments.count(me, status) - 1) / PublicComments.PER_PAGE + 1);
        }
        return Paging.urlOf("/admin/comments?status=" + status, page);
    }

    /** The page of the queue that a form was sent from. */
    record Place(@Nullable CommentStatus status, @Nullable Integer page) {}

    enum Verdict {
        APPROVE,
        SPAM,
        DELETE,
        RESTORE
    }
}
