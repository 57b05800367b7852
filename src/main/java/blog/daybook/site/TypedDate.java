package blog.daybook.site;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.time.DateTimeException;
import java.time.temporal.ChronoField;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Blank, or a date that {@link TypedDates} can read. */
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = TypedDate.Check.class)
public @interface TypedDate {

    String message() default "{invalid.date}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<TypedDate, String> {
        @Override
        public boolean isValid(@Nullable String typed, ConstraintValidatorContext context) {
            try {
                return !StringUtils.hasText(typed) || TypedDates.read(typed).isSupported(ChronoField.YEAR);
            } catch (DateTimeException e) {
                return false;
            }
        }
    }
}
