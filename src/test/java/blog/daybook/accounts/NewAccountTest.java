package blog.daybook.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.List;
import org.junit.jupiter.api.Test;

class NewAccountTest {

    private static final Validator VALIDATOR =
            Validation.buildDefaultValidatorFactory().getValidator();

    @Test
    void aUsernameIsOneWordInAnyScript() {
        assertThat(messagesFor(" Zoë ", "long enough")).isEmpty();
        assertThat(messagesFor("two words", "long enough")).containsExactly("{invalid.username}");
    }

    @Test
    void aPasswordIsShortInCharactersAndLongInBytes() {
        assertThat(messagesFor("zoe", "🌊".repeat(7))).containsExactly("{invalid.password.short}");
        assertThat(messagesFor("zoe", null))
                .as("An author who is invited has none yet")
                .isEmpty();
        assertThat(messagesFor("zoe", "é".repeat(36))).isEmpty();
        assertThat(messagesFor("zoe", "é".repeat(37))).containsExactly("{invalid.password.long}");
    }

    private static List<String> messagesFor(String username, String password) {
        return VALIDATOR.validate(new NewAccount(username, password, null)).stream()
                .map(ConstraintViolation::getMessageTemplate)
                .toList();
    }
}
