package blog.daybook.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import blog.daybook.messages.Checks;
import blog.daybook.text.Text;
import java.text.Normalizer;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.DelegatingPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

/** Hashes passwords, alike whichever way a keyboard composed their accents. */
@Component
class Passwords {

    private static final int MIN_CHARACTERS = 8;
    private static final int BCRYPT_MAX_BYTES = 72;

    private final PasswordEncoder encoder =
            new DelegatingPasswordEncoder("bcrypt", Map.of("bcrypt", new BCryptPasswordEncoder()));
    private final Checks checks;

    Passwords(Checks checks) {
        this.checks = checks;
    }

    String hashChosen(String password) {
        if (Text.length(password) < MIN_CHARACTERS) {
            throw checks.refusal("password", "invalid.password.short", MIN_CHARACTERS);
        }
        return hash(password);
    }

    String hash(String password) {
        if (!fits(password)) {
            throw checks.refusal("password", "invalid.password.long", BCRYPT_MAX_BYTES);
        }
        return requireNonNull(encoder.encode(composed(password)));
    }

    /** Takes as long without a hash as with one, so that the time does not tell which accounts exist. */
    boolean matches(String password, @Nullable String hash) {
        if (hash == null || !fits(password)) {
            encoder.encode("no such account");
            return false;
        }
        return encoder.matches(composed(password), hash);
    }

    private static boolean fits(String password) {
        return composed(password).getBytes(UTF_8).length <= BCRYPT_MAX_BYTES;
    }

    private static String composed(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFC);
    }
}
