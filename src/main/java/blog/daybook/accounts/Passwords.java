package blog.daybook.accounts;

import static java.util.Objects.requireNonNull;

import blog.daybook.messages.Checks;
import blog.daybook.text.Text;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

/** Checks that a new password is usable, and hashes it. */
@Component
class Passwords {

    private static final int MIN_CHARACTERS = 8;

    private final PasswordEncoder encoder;
    private final Checks checks;

    Passwords(PasswordEncoder encoder, Checks checks) {
        this.encoder = encoder;
        this.checks = checks;
    }

    String hashChosen(String password) {
        if (Text.length(password) < MIN_CHARACTERS) {
            throw checks.refusal("password", "invalid.password.short", MIN_CHARACTERS);
        }
        return hash(password);
    }

    String hash(String password) {
        if (!NormalizingPasswordEncoder.fits(password)) {
            throw checks.refusal("password", "invalid.password.long", NormalizingPasswordEncoder.MAX_BYTES);
        }
        return requireNonNull(encoder.encode(password));
    }
}
