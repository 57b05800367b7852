package blog.daybook.accounts;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.springframework.validation.Errors;

/** A new password, typed twice. */
public record PasswordForm(
        @ValidPassword String password, @Nullable String again) {

    public PasswordForm {
        password = requireNonNullElse(password, "");
    }

    public void requireSameAgain(Errors errors) {
        if (!password.equals(again)) {
            errors.rejectValue("again", "invalid.password.again");
        }
    }
}
