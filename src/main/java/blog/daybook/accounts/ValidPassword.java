package blog.daybook.accounts;

import blog.daybook.text.Text;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;
import org.jspecify.annotations.Nullable;

/** Long enough to be chosen, and short enough for bcrypt. */
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = ValidPassword.Check.class)
public @interface ValidPassword {

    String message() default "{invalid.password.short}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<ValidPassword, String> {

        private static final int MIN_CHARACTERS = 8;

        @Override
        public boolean isValid(@Nullable String password, ConstraintValidatorContext context) {
            var messages = context.unwrap(HibernateConstraintValidatorContext.class);
            if (password == null || NormalizingPasswordEncoder.fits(password)) {
                messages.addMessageParameter("0", MIN_CHARACTERS);
                return password == null || Text.length(password) >= MIN_CHARACTERS;
            }
            messages.disableDefaultConstraintViolation();
            messages.addMessageParameter("0", NormalizingPasswordEncoder.MAX_BYTES)
                    .buildConstraintViolationWithTemplate("{invalid.password.long}")
                    .addConstraintViolation();
            return false;
        }
    }
}
