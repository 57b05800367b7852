package blog.daybook.posts;

import static blog.daybook.posts.Fixtures.NOW;
import static blog.daybook.posts.Fixtures.comment;
import static blog.daybook.posts.Fixtures.typed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CommentTest {

    private final Post post = Fixtures.draft();

    @Test
    void aPostCountsEachApprovedCommentOnce() {
        Comment comment = comment(post, null, "Hello");
        assertThat(post.card(NOW).commentsCount()).isZero();

        comment.approve();
        comment.approve();
        assertThat(post.card(NOW).commentsCount()).isOne();

        comment.judge(CommentStatus.SPAM);
        comment.judge(CommentStatus.DELETED);
        assertThat(post.card(NOW).commentsCount()).isZero();
    }

    @Test
    void aLateReplySortsBetweenItsParentAndTheNextComment() {
        Comment first = comment(post, null, "First");
        Comment second = comment(post, null, "Second");
        Comment reply = comment(post, first, "Reply");

        assertThat(Stream.of(first, reply, second).map(Comment::keyForReplies))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void theKeysOfAnEndlessThreadStopGrowing() {
        Comment last = null;
        for (int depth = 0; depth < 100; depth++) {
            last = comment(post, last, "Deeper");
        }

        assertThat(last.keyForReplies()).hasSizeLessThan(180);
    }

    @Test
    void aReplyBelongsToThePostOfItsParent() {
        Comment elsewhere = comment(Fixtures.draft(), null, "Hello");

        assertThatIllegalArgumentException().isThrownBy(() -> comment(post, elsewhere, "Reply"));
    }

    @Test
    void onlyASignedCommentIsShownAsAnAuthors() {
        Comment comment = comment(post, null, "Hello");
        assertThat(comment.card().byAuthor()).isFalse();

        comment.signBy(post.author());
        assertThat(comment.card().byAuthor()).isTrue();
    }

    @Test
    void theSameTextRepeatsACommentOnlyUnderTheSameParent() {
        Comment comment = comment(post, null, "Hello");

        assertThat(comment.repeats(typed("Hello"))).isTrue();
        assertThat(comment.repeats(typed("Goodbye"))).isFalse();
        assertThat(comment(post, comment, "Hello").repeats(typed("Hello"))).isFalse();
    }
}
