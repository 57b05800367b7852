package blog.daybook.accounts;

import blog.daybook.text.Text;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.BindParam;

/** What an author says about themselves. The e-mail address is for notifications and is never shown. */
public record Profile(
        @NotBlank(message = "{invalid.name.blank}") @CodePointLength(max = 100, message = "{invalid.long}")
        String displayName,

        @Email(message = "{invalid.email}") @CodePointLength(max = 254, message = "{invalid.long}")
        String email,

        @CodePointLength(max = 1000, message = "{invalid.long}")
        String biography) {

    public Profile(
            @BindParam("display_name") @Nullable String displayName,
            @Nullable String email,
            @Nullable String biography) {
        this.displayName = Text.line(displayName);
        this.email = Text.line(email);
        this.biography = Text.lines(biography).strip();
    }
}
