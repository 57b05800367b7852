package blog.daybook.reading;

import blog.daybook.platform.NotFound;
import blog.daybook.platform.Requests;
import blog.daybook.views.ErrorPages;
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

/** Looks among the old addresses before a page is given up as not found. */
@ControllerAdvice
@Order(Ordered.HIGHEST_PRECEDENCE)
class MissingPages {

    private final RedirectResponses oldAddresses;
    private final ErrorPages errorPages;

    MissingPages(RedirectResponses oldAddresses, ErrorPages errorPages) {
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
        } catch (DataAccessException e) {
            failure = e;
        }
        errorPages.answer(failure, request, response);
        return new ModelAndView();
    }
}
