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

/**
 * A post's title has at least five characters, or one in a script that needs no more for a word. A page, such as "CV",
 * only needs to have a title.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = LongEnoughTitle.Check.class)
@interface LongEnoughTitle {

    String message() default "{invalid.title.short}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<LongEnoughTitle, PostEdit> {

        @Override
        public boolean isValid(PostEdit edit, ConstraintValidatorContext context) {
            String title = edit.title();
            boolean isPage = edit.kind() == Kind.PAGE;
            if (isPage ? !title.isEmpty() : Text.length(title) >= 5 || Text.hasIdeographs(title)) {
                return true;
            }
            context.disableDefaultConstraintViolation();
            context.buildConstraintViolationWithTemplate(
                            isPage ? "{invalid.title.blank}" : context.getDefaultConstraintMessageTemplate())
                    .addPropertyNode("title")
                    .addConstraintViolation();
            return false;
        }
    }
}
