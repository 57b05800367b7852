package blog.daybook.mail.replies;

import blog.daybook.posts.queries.RowMappers;
import java.time.Clock;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The comments whose writers want to hear of replies, and the replies that they have not heard of yet. */
@Repository
class ReplySubscriptions {

    /** This is longer than the time to confirm, because the comment may first have to wait for approval. */
    private static final Duration KEPT_UNCONFIRMED = Duration.ofDays(30);

    private final JdbcClient jdbc;
    private final Clock clock;

    ReplySubscriptions(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    Optional<Subscription> find(long commentId) {
        return jdbc.sql("""
                select c.post_id, c.commenter, c.email, s.language
                from reply_subscriptions s join comments c on c.id = s.comment_id where s.comment_id = ?""")
                .param(commentId)
                .query((row, index) -> new Subscription(
                        commentId,
                        row.getLong("post_id"),
                        row.getString("commenter"),
                        row.getString("email"),
                        Locale.forLanguageTag(row.getString("language"))))
                .optional();
    }

    void add(long commentId, String addressHash, Locale language) {
        jdbc.sql(
                        "insert into reply_subscriptions (comment_id, address_hash, language, held, created_at) values (?, ?, ?, true, ?)")
                .params(commentId, addressHash, language.toLanguageTag(), RowMappers.timestamp(clock.instant()))
                .update();
    }

    /** True only the first time, and only for a comment that has a subscription. */
    boolean release(long commentId) {
        return jdbc.sql("update reply_subscriptions set held = false, created_at = ? where comment_id = ? and held")
                        .params(RowMappers.timestamp(clock.instant()), commentId)
                        .update()
                > 0;
    }

    void addUnannounced(long replyId, Subscription subscription) {
        jdbc.sql("insert into unannounced_replies (reply_id, parent_id) values (?, ?)")
                .params(replyId, subscription.commentId())
                .update();
    }

    /** Gives the subscription that waits for this reply, only the first time. */
    Optional<Subscription> takeUnannounced(long replyId) {
        Optional<Long> parentId = jdbc.sql("select parent_id from unannounced_replies where reply_id = ?")
                .param(replyId)
                .query(Long.class)
                .optional();
        if (parentId.isPresent()) {
            jdbc.sql("delete from unannounced_replies where reply_id = ?")
                    .param(replyId)
                    .update();
        }
        return parentId.flatMap(this::find);
    }

    void removeAllOf(String addressHash) {
        jdbc.sql("delete from reply_subscriptions where address_hash = ?")
                .param(addressHash)
                .update();
    }

    void removeUnconfirmed() {
        jdbc.sql("""
                delete from reply_subscriptions where created_at <= ? and not exists (
                    select 1 from reply_subscribers r
                    where r.address_hash = reply_subscriptions.address_hash and r.confirmed)""")
                .param(RowMappers.timestamp(clock.instant().minus(KEPT_UNCONFIRMED)))
                .update();
    }

    record Subscription(long commentId, long postId, String commenter, String address, Locale language) {}
}
