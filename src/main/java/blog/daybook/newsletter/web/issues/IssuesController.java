package blog.daybook.newsletter.web.issues;

import blog.daybook.accounts.SignedIn;
import blog.daybook.newsletter.issues.IssueService;
import blog.daybook.posts.Posts;
import blog.daybook.views.Flash;
import java.time.Clock;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/posts/{id}/newsletter")
class IssuesController {

    private final IssueService issueService;
    private final IssuePanels panels;
    private final Posts posts;
    private final Flash flash;
    private final Clock clock;

    IssuesController(IssueService issueService, IssuePanels panels, Posts posts, Flash flash, Clock clock) {
        this.issueService = issueService;
        this.panels = panels;
        this.posts = posts;
        this.flash = flash;
        this.clock = clock;
    }

    /** The post's page asks for this part again while the issue goes out. */
    @GetMapping("/progress")
    String progress(@PathVariable long id, @AuthenticationPrincipal SignedIn me, Model model) {
        model.addAttribute("mailing", panels.viewOf(posts.managedBy(me, id).card(clock.instant())));
        return "desk/issues/progress";
    }

    @PostMapping
    String send(@PathVariable long id, @AuthenticationPrincipal SignedIn me, RedirectAttributes redirect) {
        return toPost(id, redirect, issueService.send(id, me) ? "issue.flash.queued" : "issue.flash.unchanged");
    }

    @DeleteMapping
    String cancel(@PathVariable long id, @AuthenticationPrincipal SignedIn me, RedirectAttributes redirect) {
        return toPost(id, redirect, issueService.cancel(id, me) ? "issue.flash.cancelled" : "issue.flash.stopped");
    }

    @PostMapping("/resume")
    String resume(@PathVariable long id, @AuthenticationPrincipal SignedIn me, RedirectAttributes redirect) {
        return toPost(id, redirect, issueService.resume(id, me) ? "issue.flash.resumed" : "issue.flash.unchanged");
    }

    private String toPost(long id, RedirectAttributes redirect, String message) {
        return flash.redirect("/admin/posts/" + id, redirect, message);
    }
}
