package blog.daybook.reading.comments;

import blog.daybook.posts.CommentInput;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.BindParam;

/**
 * The comment form as it was typed, which templates get as {@code form}. Its constraints are those of
 * {@link CommentInput}. People never see {@code subject}, so whoever fills it in is a program.
 */
public record CommentForm(
        @Nullable String commenter,
        @Nullable String body,
        @Nullable String email,
        @Nullable String url,
        @BindParam("parent_id") @Nullable Long parentId,
        @Nullable String subject,
        @BindParam("mail_replies") @Nullable Boolean mailReplies) {

    static CommentForm replyingTo(@Nullable Long parentId) {
        return new CommentForm("", "", "", "", parentId, "", false);
    }

    CommentForm withoutParent() {
        return new CommentForm(commenter, body, email, url, null, subject, mailReplies);
    }

    boolean isFromAProgram() {
        return StringUtils.hasText(subject);
    }

    boolean asksForMail() {
        return Boolean.TRUE.equals(mailReplies);
    }
}
