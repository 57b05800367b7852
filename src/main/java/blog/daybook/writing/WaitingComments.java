package blog.daybook.writing;

import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.CommentStatus;
import blog.daybook.posts.comments.ManagedComments;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatusCode;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Gives each desk page the number of comments that wait for whoever is signed in, as {@code waitingComments}. */
@Component
class WaitingComments implements HandlerInterceptor, WebMvcConfigurer {

    private static final Logger LOG = LoggerFactory.getLogger(WaitingComments.class);

    private final ManagedComments comments;

    WaitingComments(ManagedComments comments) {
        this.comments = comments;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView page) {
        if (page != null
                && String.valueOf(page.getViewName()).startsWith("desk/")
                && request.getUserPrincipal() instanceof Authentication signedIn
                && signedIn.getPrincipal() instanceof SignedIn me) {
            HttpStatusCode status = page.getStatus();
            page.addObject("waitingComments", status != null && status.is5xxServerError() ? 0 : count(me));
        }
    }

    /** While the database is down, a form must still be able to give its text back. */
    private long count(SignedIn me) {
        try {
            return comments.count(me, CommentStatus.PENDING);
        } catch (DataAccessException e) {
            LOG.debug("Cannot count the waiting comments", e);
            return 0;
        }
    }
}
