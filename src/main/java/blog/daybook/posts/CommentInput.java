package blog.daybook.posts;

import blog.daybook.text.Text;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.BindParam;

/** A comment as it was typed. */
public record CommentInput(
        @NotBlank(message = "{invalid.name.blank}") @CodePointLength(max = 100, message = "{invalid.long}")
        String commenter,

        @NotBlank(message = "{invalid.comment.blank}") @CodePointLength(max = MAX_BODY, message = "{invalid.long}")
        String body,

        @Email(message = "{invalid.email}") @CodePointLength(max = 254, message = "{invalid.long}")
        String email,

        @Pattern(regexp = "((?i)https?://[^\\s/?#<>\"]++[^\\s<>\"]*+)?", message = "{invalid.url}")
        @CodePointLength(max = 500, message = "{invalid.long}")
        String url,

        @Nullable Long parentId) {

    public static final int MAX_BODY = 10_000;

    public CommentInput(
            @Nullable String commenter,
            @Nullable String body,
            @Nullable String email,
            @Nullable String url,
            @BindParam("parent_id") @Nullable Long parentId) {
        this.commenter = Text.line(commenter);
        this.body = Text.lines(body).stripTrailing();
        this.email = Text.line(email);
        this.url = withScheme(Text.line(url));
        this.parentId = parentId;
    }

    /** People leave out the scheme and type "example.org". */
    private static String withScheme(String url) {
        return url.matches("[\\p{L}\\p{N}-]+\\.[^\\s:]+") ? "https://" + url : url;
    }
}
