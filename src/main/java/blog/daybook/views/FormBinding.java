package blog.daybook.views;

import org.springframework.beans.PropertyAccessException;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DefaultBindingErrorProcessor;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.InitBinder;

/**
 * Answers 400 when a value cannot be converted, such as {@code version=x}. No page sends one, and a controller that
 * went on would take the field for one that was left out.
 */
@ControllerAdvice
class FormBinding extends DefaultBindingErrorProcessor {

    @InitBinder
    void register(WebDataBinder binder) {
        binder.setBindingErrorProcessor(this);
    }

    @Override
    public void processPropertyAccessException(PropertyAccessException failure, BindingResult form) {
        throw failure;
    }
}
