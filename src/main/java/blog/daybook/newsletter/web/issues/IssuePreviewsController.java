package blog.daybook.newsletter.web.issues;

import blog.daybook.accounts.Authors;
import blog.daybook.accounts.SignedIn;
import blog.daybook.mail.MailFailure;
import blog.daybook.mail.MailLimits;
import blog.daybook.mail.Mailer;
import blog.daybook.messages.Messages;
import blog.daybook.newsletter.issues.IssueService;
import blog.daybook.newsletter.message.IssueComposer;
import blog.daybook.newsletter.message.IssueMessage;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.Post;
import blog.daybook.posts.Posts;
import blog.daybook.posts.editing.RevisionService;
import blog.daybook.site.Addresses;
import blog.daybook.views.Flash;
import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/posts/{id}/newsletter")
class IssuePreviewsController {

    private final Posts posts;
    private final Authors authors;
    private final IssueService issueService;
    private final RevisionService revisions;
    private final IssueComposer composer;
    private final Mailer mailer;
    private final MailLimits limits;
    private final Addresses addresses;
    private final Messages messages;
    private final Flash flash;
    private final Clock clock;

    IssuePreviewsController(
            Posts posts,
            Authors authors,
            IssueService issueService,
            RevisionService revisions,
            IssueComposer composer,
            Mailer mailer,
            MailLimits limits,
            Addresses addresses,
            Messages messages,
            Flash flash,
            Clock clock) {
        this.posts = posts;
        this.authors = authors;
        this.issueService = issueService;
        this.revisions = revisions;
        this.composer = composer;
        this.mailer = mailer;
        this.limits = limits;
        this.addresses = addresses;
        this.messages = messages;
        this.flash = flash;
        this.clock = clock;
    }

    @GetMapping
    String preview(@PathVariable long id, @AuthenticationPrincipal SignedIn me, Model model) {
        Post post = sendable(id, me);
        IssueMessage message = composer.compose(post.article(clock.instant()));
        model.addAttribute("id", id)
                .addAttribute("subject", message.subject())
                .addAttribute("html", message.htmlWith(addresses.absolute("/")))
                .addAttribute("text", message.text().replace(message.placeholder(), "…"))
                .addAttribute("address", addressOf(me))
                .addAttribute("hasPendingEdits", revisions.pending(post, me).isPresent());
        return "desk/issues/preview";
    }

    /** It is sent at once and not queued, so that the author sees what the mail server says. */
    @PostMapping("/test")
    String test(@PathVariable long id, @AuthenticationPrincipal SignedIn me, RedirectAttributes redirect) {
        Post post = sendable(id, me);
        String page = "/admin/posts/" + id + "/newsletter";
        String address = addressOf(me);
        if (address.isEmpty()) {
            return flash.redirect(page, redirect, "issue.test.noAddress");
        }
        if (!limits.tryNotice(address)) {
            return flash.redirect(page, redirect, "issue.test.tooMany");
        }
        IssueMessage message = composer.compose(post.article(clock.instant()));
        String subject = messages.get("issue.test.subject", message.subject());
        try {
            mailer.send(message.testTo(
                    address,
                    subject,
                    addresses.absolute("/"),
                    "<" + UUID.randomUUID() + "@" + mailer.senderDomain() + ">"));
            return flash.redirect(page, redirect, "issue.test.sent", address);
        } catch (MailFailure e) {
            return flash.redirect(page, redirect, "issue.test.failed", String.valueOf(e.getMessage()));
        }
    }

    private Post sendable(long id, SignedIn me) {
        return Optional.of(posts.managedBy(me, id))
                .filter(issueService::canBeSent)
                .orElseThrow(NotFound::new);
    }

    private String addressOf(SignedIn me) {
        return authors.require(me.id()).profile().email();
    }
}
