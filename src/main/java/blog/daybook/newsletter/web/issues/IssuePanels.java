package blog.daybook.newsletter.web.issues;

import blog.daybook.newsletter.Newsletter;
import blog.daybook.newsletter.issues.Issue;
import blog.daybook.newsletter.issues.Issue.State;
import blog.daybook.newsletter.issues.Issues;
import blog.daybook.newsletter.subscribers.MailingList;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.Status;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatusCode;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Adds the newsletter's part to the editor, to a post's page and to the dashboard, while the newsletter is on. */
@Component
class IssuePanels implements HandlerInterceptor, WebMvcConfigurer {

    private static final Logger LOG = LoggerFactory.getLogger(IssuePanels.class);

    private final Newsletter newsletter;
    private final Issues issues;
    private final MailingList list;

    IssuePanels(Newsletter newsletter, Issues issues, MailingList list) {
        this.newsletter = newsletter;
        this.issues = issues;
        this.list = list;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView page) {
        String view = page == null ? null : page.getViewName();
        if (page == null || view == null || !view.startsWith("desk/") || !newsletter.isOn()) {
            return;
        }
        Map<String, Object> model = page.getModel();
        HttpStatusCode status = page.getStatus();
        try {
            if (view.equals("desk/editor") && (status == null || !status.is5xxServerError())) {
                offerFor(model).ifPresent(offer -> page.addObject("issueOffer", offer));
            } else if (view.equals("desk/post")
                    && model.get("post") instanceof PostCard post
                    && post.kind() == Kind.POST) {
                page.addObject("mailing", viewOf(post));
            } else if (view.equals("desk/dashboard") && request.isUserInRole("ADMIN")) {
                page.addObject("troubledIssues", issues.troubled());
            }
        } catch (DataAccessException e) {
            // While the database is down, a form must still be able to give its text back.
            LOG.debug("Cannot add the newsletter to {}", view, e);
        }
    }

    IssueView viewOf(PostCard post) {
        return IssueView.of(post.id(), post.status(), issues.find(post.id()).orElse(null), list::countActive);
    }

    private Optional<Offer> offerFor(Map<String, Object> editor) {
        Optional<Issue> issue = editor.get("id") instanceof Long id ? issues.find(id) : Optional.empty();
        boolean open = editor.get("status") != Status.PUBLISHED
                && issue.filter(known -> known.state() != State.WANTED).isEmpty();
        return open ? Optional.of(new Offer(list.countActive(), issue.isPresent())) : Optional.empty();
    }

    /** The editor's checkbox. */
    public record Offer(long subscribers, boolean chosen) {}
}
