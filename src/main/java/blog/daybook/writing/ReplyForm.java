package blog.daybook.writing;

import blog.daybook.posts.CommentInput;
import blog.daybook.text.Text;
import jakarta.validation.constraints.NotBlank;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.BindParam;

/** An author's comment on their own post. */
record ReplyForm(
        @NotBlank(message = "{invalid.comment.blank}")
        @CodePointLength(max = CommentInput.MAX_BODY, message = "{invalid.long}")
        String body,

        @BindParam("parent_id") @Nullable Long parentId) {

    ReplyForm {
        body = Text.lines(body).stripTrailing();
    }
}
