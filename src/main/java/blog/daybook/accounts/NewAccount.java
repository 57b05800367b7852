package blog.daybook.accounts;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.text.Text;
import jakarta.validation.constraints.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** What a new account needs besides its {@link Profile}. */
public record NewAccount(
        @Pattern(regexp = USERNAME, message = "{invalid.username}")
        String username,

        @ValidPassword @Nullable String password,
        Role role) {

    static final String USERNAME = "[\\p{L}\\p{N}_][\\p{L}\\p{N}\\p{M}._@-]{0,99}";

    public NewAccount(@Nullable String username, @Nullable String password, @Nullable Role role) {
        this.username = Text.key(requireNonNullElse(username, ""));
        this.password = StringUtils.hasLength(password) ? password : null;
        this.role = requireNonNullElse(role, Role.AUTHOR);
    }
}
