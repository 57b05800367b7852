package blog.daybook.mail.replies;

import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.mail.MailAddresses;
import blog.daybook.posts.queries.RowMappers;
import blog.daybook.text.Secrets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * The addresses that were asked to confirm, and their answers. Writes take the content lock, so that stopping cannot
 * cross with a comment that is being added.
 */
@Repository
public class ReplySubscribers {

    static final Duration TIME_TO_CONFIRM = Duration.ofDays(7);

    private static final Duration TIME_BEFORE_ASKING_AGAIN = Duration.ofDays(1);
    private static final int TOKEN_LENGTH = 28;

    private final ReplySubscriptions subscriptions;
    private final JdbcClient jdbc;
    private final ContentWriteTemplate writes;
    private final Clock clock;

    ReplySubscribers(ReplySubscriptions subscriptions, JdbcClient jdbc, ContentWriteTemplate writes, Clock clock) {
        this.subscriptions = subscriptions;
        this.jdbc = jdbc;
        this.writes = writes;
        this.clock = clock;
    }

    static String hashOf(String address) {
        return Secrets.sha256(MailAddresses.normalise(address));
    }

    Optional<Subscriber> withAddress(String address) {
        return find("address_hash", hashOf(address));
    }

    /** Empty if the token is unknown or has expired, or if the subscriber has stopped the mail since. */
    public Optional<Subscriber> withConfirmToken(String token) {
        return find("confirm_token", token).filter(subscriber -> subscriber.confirmed() || mayConfirm(subscriber));
    }

    public Optional<Subscriber> withStopToken(String token) {
        return find("stop_token", token);
    }

    private Optional<Subscriber> find(String column, String value) {
        return jdbc.sql("select * from reply_subscribers where " + column + " = ?")
                .param(value)
                .query((row, index) -> new Subscriber(
                        row.getString("address_hash"),
                        row.getBoolean("confirmed"),
                        row.getString("confirm_token"),
                        row.getString("stop_token"),
                        RowMappers.instant(row, "asked_at")))
                .optional();
    }

    boolean mayConfirm(Subscriber subscriber) {
        return subscriber.isAskedAfter(clock.instant().minus(TIME_TO_CONFIRM));
    }

    boolean needsAsking(String address) {
        Instant recently = clock.instant().minus(TIME_BEFORE_ASKING_AGAIN);
        return withAddress(address)
                .filter(subscriber -> subscriber.confirmed() || subscriber.isAskedAfter(recently))
                .isEmpty();
    }

    /** The links in earlier mail keep working, unless they have expired. */
    void recordAsking(String address) {
        Optional<Subscriber> known = withAddress(address);
        String sql = known.isPresent()
                ? "update reply_subscribers set confirm_token = :confirm, asked_at = :now where address_hash = :hash"
                : """
                insert into reply_subscribers (address_hash, confirmed, confirm_token, stop_token, asked_at)
                values (:hash, false, :confirm, :stop, :now)""";
        jdbc.sql(sql)
                .param("hash", hashOf(address))
                .param(
                        "confirm",
                        known.filter(this::mayConfirm)
                                .map(Subscriber::confirmToken)
                                .orElseGet(() -> Secrets.random(TOKEN_LENGTH)))
                .param("stop", Secrets.random(TOKEN_LENGTH))
                .param("now", RowMappers.timestamp(clock.instant()))
                .update();
    }

    public void confirm(Subscriber subscriber) {
        writes.executeWithoutResult(changes -> {
            jdbc.sql("update reply_subscribers set confirmed = true where confirm_token = ?")
                    .param(subscriber.confirmToken())
                    .update();
            changes.nothingElse();
        });
    }

    /** Ends all mail about replies to this address. The row stays, so that the link can be used again. */
    public void stop(Subscriber subscriber) {
        writes.executeWithoutResult(changes -> {
            jdbc.sql("update reply_subscribers set confirmed = false, confirm_token = null where address_hash = ?")
                    .param(subscriber.addressHash())
                    .update();
            subscriptions.removeAllOf(subscriber.addressHash());
            changes.nothingElse();
        });
    }

    void removeUnconfirmed() {
        writes.executeWithoutResult(changes -> {
            jdbc.sql(
                            "delete from reply_subscribers where not confirmed and confirm_token is not null and asked_at <= ?")
                    .param(RowMappers.timestamp(clock.instant().minus(TIME_TO_CONFIRM)))
                    .update();
            subscriptions.removeUnconfirmed();
            changes.nothingElse();
        });
    }

    /** One address. It has no token to confirm with after it has stopped the mail. */
    public record Subscriber(
            String addressHash, boolean confirmed, @Nullable String confirmToken, String stopToken, Instant askedAt) {

        boolean isAskedAfter(Instant instant) {
            return !confirmed && confirmToken != null && askedAt.isAfter(instant);
        }
    }
}
