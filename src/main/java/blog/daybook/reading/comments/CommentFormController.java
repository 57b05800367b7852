package blog.daybook.reading.comments;

import blog.daybook.mail.MailAddresses;
import blog.daybook.mail.MailLimits;
import blog.daybook.messages.InvalidInput;
import blog.daybook.messages.Messages;
import blog.daybook.pagecache.PageCacheProperties;
import blog.daybook.platform.NotFound;
import blog.daybook.platform.Refusal;
import blog.daybook.posts.CommentCard;
import blog.daybook.posts.CommentInput;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.comments.CommentService;
import blog.daybook.posts.queries.PublicComments;
import blog.daybook.posts.queries.PublicPosts;
import blog.daybook.security.CommentLimit;
import blog.daybook.site.Addresses;
import blog.daybook.views.Head;
import blog.daybook.views.Link;
import blog.daybook.views.Problems;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.TransactionException;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class CommentFormController {

    private final PublicPosts posts;
    private final PublicComments comments;
    private final CommentService commentService;
    private final CommentLimit limit;
    private final MailLimits mailLimits;
    private final CommentViews views;
    private final Problems problems;
    private final Addresses addresses;
    private final Messages messages;
    private final boolean behindSharedCache;

    CommentFormController(
            PublicPosts posts,
            PublicComments comments,
            CommentService commentService,
            CommentLimit limit,
            MailLimits mailLimits,
            CommentViews views,
            Problems problems,
            Addresses addresses,
            Messages messages,
            PageCacheProperties caching) {
        this.posts = posts;
        this.comments = comments;
        this.commentService = commentService;
        this.limit = limit;
        this.mailLimits = mailLimits;
        this.views = views;
        this.problems = problems;
        this.addresses = addresses;
        this.messages = messages;
        this.behindSharedCache = caching.sharedCacheSeconds() > 0;
    }

    @GetMapping("/posts/{id}/comments/new")
    ModelAndView reply(
            @PathVariable long id, @RequestParam(name = "parent_id", required = false) @Nullable Long parentId) {
        return withContext(form(new ModelAndView("reply"), id, CommentForm.replyingTo(parentId)), id, parentId);
    }

    @PostMapping("/posts/{id}/comments")
    ModelAndView create(
            @PathVariable long id,
            @Valid CommentInput input,
            BindingResult result,
            @ModelAttribute("form") CommentForm form,
            HttpServletRequest request,
            Locale language) {
        boolean wantsMail = form.asksForMail() && views.offersMail();
        if (wantsMail && !result.hasFieldErrors("email") && !MailAddresses.isSendable(input.email())) {
            result.rejectValue("email", "invalid.mailReplies.address");
        }
        ModelAndView page = new ModelAndView("reply");
        try {
            PostCard post = posts.withId(id).orElseThrow(NotFound::new).card();
            if (!result.hasErrors()) {
                CommentService.Receipt receipt = limit.within(request, () -> {
                    if (wantsMail) {
                        mailLimits.countRequest(request.getRemoteAddr());
                    }
                    return commentService.comment(id, input, form.isFromAProgram(), wantsMail ? language : null);
                });
                String place = receipt.held() ? "?comment=held#db-respond" : placeOf(receipt.comment());
                return new ModelAndView("redirect:" + Addresses.encode(post.path()) + place);
            }
        } catch (InvalidInput e) {
            e.addTo(result);
        } catch (Refusal e) {
            page = problems.of(e).above(result, "reply");
        } catch (DataAccessException | TransactionException e) {
            return form(problems.of(e).above(result, "reply"), id, form);
        }
        CommentForm shown = result.hasFieldErrors("parentId") ? form.withoutParent() : form;
        return withContext(form(page, id, shown), id, shown.parentId());
    }

    /** A CDN may still hold the page without the new comment. A query that is new makes it fetch the page again. */
    private String placeOf(CommentCard comment) {
        String place = comments.placeOf(comment);
        return behindSharedCache
                ? place.replace("#", (place.startsWith("?") ? "&" : "?") + "comment=" + comment.id() + "#")
                : place;
    }

    private ModelAndView form(ModelAndView page, long postId, CommentForm form) {
        return page.addObject("head", Head.unindexed(messages.get("comments.write")))
                .addObject("postId", postId)
                .addObject("mailOffered", views.offersMail())
                .addObject("form", form);
    }

    private ModelAndView withContext(ModelAndView page, long postId, @Nullable Long parentId) {
        PostCard post = posts.withId(postId).orElseThrow(NotFound::new).card();
        Optional.ofNullable(parentId)
                .flatMap(parent -> comments.find(post, parent))
                .ifPresent(parent -> page.addObject("comments", List.of(views.of(parent, false))));
        return page.addObject(
                "about", new Link(post.title().isEmpty() ? post.slug() : post.title(), addresses.local(post.path())));
    }
}
