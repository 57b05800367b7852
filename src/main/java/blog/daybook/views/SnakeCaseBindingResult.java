package blog.daybook.views;

import blog.daybook.messages.FieldNames;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;

/** Lets a template write {@code th:field="*{published_at}"}, because {@code th:field} also gives the input its name. */
final class SnakeCaseBindingResult extends BeanPropertyBindingResult {

    private static final long serialVersionUID = 1L;

    SnakeCaseBindingResult(@Nullable Object form, BindingResult bound) {
        super(form, bound.getObjectName());
        addAllErrors(bound);
    }

    @Override
    protected String canonicalFieldName(String field) {
        return super.canonicalFieldName(FieldNames.toProperty(field));
    }
}
