package blog.daybook.posts;

import blog.daybook.text.Text;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.jspecify.annotations.Nullable;

/** At least five characters, or one in a script that needs no more for a word. */
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = LongEnoughTitle.Check.class)
@interface LongEnoughTitle {

    String message() default "{invalid.title.short}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<LongEnoughTitle, String> {

        @Override
        public boolean isValid(@Nullable String title, ConstraintValidatorContext context) {
            return title != null && (Text.length(title) >= 5 || Text.hasIdeographs(title));
        }
    }
}
