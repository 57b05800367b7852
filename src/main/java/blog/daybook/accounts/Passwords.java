package blog.daybook.accounts;

import static java.util.Objects.requireNonNull;

import blog.daybook.messages.Checks;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

/** Hashes a password, unless it is too long for bcrypt. */
@Component
class Passwords {

    private final PasswordEncoder encoder;
    private final Checks checks;

    Passwords(PasswordEncoder encoder, Checks checks) {
        this.encoder = encoder;
        this.checks = checks;
    }

    String hash(String password) {
        if (!NormalizingPasswordEncoder.fits(password)) {
            throw checks.refusal("password", "invalid.password.long", NormalizingPasswordEncoder.MAX_BYTES);
        }
        return requireNonNull(encoder.encode(password));
    }
}
