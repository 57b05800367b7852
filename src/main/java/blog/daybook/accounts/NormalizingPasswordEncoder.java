package blog.daybook.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.DelegatingPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

/** Hashes with bcrypt. Keyboards compose accents in different ways, so a password is first normalised to NFC. */
@Component
public class NormalizingPasswordEncoder implements PasswordEncoder {

    static final int MAX_BYTES = 72;

    private final PasswordEncoder bcrypt =
            new DelegatingPasswordEncoder("bcrypt", Map.of("bcrypt", new BCryptPasswordEncoder()));

    @Override
    public @Nullable String encode(@Nullable CharSequence password) {
        return password == null ? null : bcrypt.encode(normalized(password));
    }

    /** Bcrypt ignores whatever follows its last byte, so it would accept a longer password that starts the same. */
    @Override
    public boolean matches(@Nullable CharSequence password, @Nullable String hash) {
        return password != null && bcrypt.matches(normalized(password), hash) && fits(password);
    }

    static boolean fits(CharSequence password) {
        return normalized(password).getBytes(UTF_8).length <= MAX_BYTES;
    }

    private static String normalized(CharSequence password) {
        return Normalizer.normalize(password, Normalizer.Form.NFC);
    }
}
