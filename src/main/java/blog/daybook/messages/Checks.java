package blog.daybook.messages;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.util.ObjectUtils;
import org.springframework.util.StringUtils;
import org.springframework.validation.FieldError;

/** Bean validation for the model, which commands and importers reach without passing a form's {@code @Valid}. */
@Component
public class Checks {

    private static final String INPUT = "input";

    private final Validator validator;
    private final Messages messages;

    Checks(Validator validator, Messages messages) {
        this.validator = validator;
        this.messages = messages;
    }

    /** Throws {@link InvalidInput} if the bean breaks one of its constraints. */
    public void require(Object bean) {
        refuseAny(errorsIn(bean));
    }

    public Stream<FieldError> errorsIn(Object bean, Class<?>... groups) {
        return validator.validate(bean, groups).stream().map(Checks::errorOf).distinct();
    }

    /** What would be wrong with this value in that field of a form. */
    public Stream<FieldError> errorsInValue(Class<?> form, String field, String value) {
        return validator.validateValue(form, FieldNames.toProperty(field), value).stream()
                .map(Checks::errorOf);
    }

    public void refuseAny(Stream<FieldError> errors) {
        List<FieldError> found = errors.toList();
        if (!found.isEmpty()) {
            throw new InvalidInput(found);
        }
    }

    /** For a rule that no constraint can express, such as one that needs the database. */
    public InvalidInput refusal(String field, String key, Object... arguments) {
        return new InvalidInput(List.of(error(field, key, arguments)));
    }

    public FieldError error(String field, String key, Object... arguments) {
        return new FieldError(INPUT, field, messages.get(key, arguments));
    }

    /** The constant that a {@link OneOf} field names, or null if the field is blank. */
    public static <E extends Enum<E>> @Nullable E choice(E[] constants, @Nullable String name) {
        return StringUtils.hasText(name) ? ObjectUtils.caseInsensitiveValueOf(constants, name.strip()) : null;
    }

    private static FieldError errorOf(ConstraintViolation<?> violation) {
        return new FieldError(
                INPUT, violation.getPropertyPath().iterator().next().getName(), violation.getMessage());
    }
}
