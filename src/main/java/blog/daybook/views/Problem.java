package blog.daybook.views;

import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatusCode;
import org.springframework.validation.Errors;
import org.springframework.web.servlet.ModelAndView;

/** A request's failure in words that its sender can act on, with the messages for each field if it was the input. */
public record Problem(HttpStatusCode status, String detail, Map<String, List<String>> errors) {

    /** Shows a form again, below a cause that belongs to none of its fields, such as a database that is down. */
    public ModelAndView above(Errors form, String view) {
        form.reject("failed", detail);
        return new ModelAndView(view, status);
    }
}
