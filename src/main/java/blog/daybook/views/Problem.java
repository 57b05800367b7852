package blog.daybook.views;

import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.servlet.ModelAndView;

/** A request's failure in words that its sender can act on, with the messages for each field if it was the input. */
public record Problem(HttpStatusCode status, String detail, Map<String, List<String>> errors) {

    /** The name under which a form's summary shows a cause that belongs to no field. */
    private static final String WHOLE_FORM = "form";

    /** Shows a form again with what is wrong. The caller puts what was typed into the model. */
    public ModelAndView form(String view) {
        return new ModelAndView(
                view, Map.of("errors", errors.isEmpty() ? Map.of(WHOLE_FORM, List.of(detail)) : errors), status);
    }
}
