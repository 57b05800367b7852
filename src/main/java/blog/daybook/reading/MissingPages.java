package blog.daybook.reading;

import blog.daybook.platform.NotFound;
import blog.daybook.platform.Requests;
import blog.daybook.posts.redirects.MissingAddresses;
import blog.daybook.routes.Route;
import blog.daybook.views.ErrorPages;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.dao.DataAccessException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.NoHandlerFoundException;

/** Looks among the old addresses before a page is given up as not found, and counts those that are. */
@ControllerAdvice
@Order(Ordered.HIGHEST_PRECEDENCE)
class MissingPages {

    private final RedirectResponses oldAddresses;
    private final ErrorPages errorPages;
    private final MissingAddresses missingAddresses;
    private final ServletContext server;

    MissingPages(
            RedirectResponses oldAddresses,
            ErrorPages errorPages,
            MissingAddresses missingAddresses,
            ServletContext server) {
        this.missingAddresses = missingAddresses;
        this.server = server;
        this.oldAddresses = oldAddresses;
        this.errorPages = errorPages;
    }

    @ExceptionHandler({NotFound.class, NoHandlerFoundException.class})
    ModelAndView redirectOrAnswer(Exception missing, HttpServletRequest request, HttpServletResponse response)
            throws Exception {
        Exception failure = missing;
        try {
            Optional<String> target = Requests.isRead(request) ? oldAddresses.find(request) : Optional.empty();
            if (target.isPresent()) {
                return oldAddresses.redirect(target.get());
            }
            if (isFromReader(request)) {
                missingAddresses.count(RedirectResponses.decodedPath(request), request.getQueryString());
            }
        } catch (DataAccessException e) {
            failure = e;
        }
        errorPages.answer(failure, request, response);
        return new ModelAndView();
    }

    /** The static export and the link check ask through a server of their own. */
    private boolean isFromReader(HttpServletRequest request) {
        return server.equals(request.getServletContext()) && Route.of(request).isExported();
    }
}
