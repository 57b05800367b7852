package blog.daybook.newsletter.issues;

import static blog.daybook.posts.queries.RowMappers.timestamp;

import blog.daybook.newsletter.subscribers.MailingList;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/**
 * The messages of an issue that wait or have failed. They are added a page at a time, and a message's row is deleted only
 * after the mail server has taken it. So nobody is missed, and the table stays small however long the list is.
 */
@Repository
public class Deliveries {

    private static final int PAGE = 200;
    private static final String WAITING =
            " where post_id = :post and subscriber_id in (:subscribers) and due_at is not null";

    private final JdbcClient jdbc;
    private final Issues issues;
    private final MailingList list;
    private final Clock clock;

    Deliveries(JdbcClient jdbc, Issues issues, MailingList list, Clock clock) {
        this.jdbc = jdbc;
        this.issues = issues;
        this.list = list;
        this.clock = clock;
    }

    /** The next page of deliveries that are due, in the order of the subscribers' ids. */
    public List<Delivery> dueAfter(long postId, long subscriberId) {
        return jdbc.sql("""
                select subscriber_id, attempts from newsletter_deliveries
                where post_id = ? and subscriber_id > ? and due_at <= ? order by post_id, subscriber_id limit ?""")
                .params(postId, subscriberId, timestamp(clock.instant()), PAGE)
                .query(Delivery.class)
                .list();
    }

    /** Gives the next page of subscribers their deliveries. It is empty once everybody has had one. */
    @Transactional
    public List<Delivery> addPage(long postId) {
        Issue issue = lock(postId).orElse(null);
        if (issue == null) {
            return List.of();
        }
        List<Delivery> page = list.activeAfter(issue.queuedSubscriberId(), PAGE).stream()
                .filter(recipient -> recipient.id() <= issue.lastSubscriberId())
                .map(recipient -> new Delivery(recipient.id(), 0))
                .toList();
        // After a restore, a bounce can be known for a subscriber whose turn has not come.
        List<Long> bounced = jdbc.sql(
                        "select subscriber_id from newsletter_deliveries where post_id = ? and subscriber_id > ?")
                .params(postId, issue.queuedSubscriberId())
                .query((row, index) -> row.getLong("subscriber_id"))
                .list();
        List<Delivery> added = page.stream()
                .filter(each -> !bounced.contains(each.subscriberId()))
                .toList();
        added.forEach(delivery -> insert(postId, delivery.subscriberId(), timestamp(clock.instant())));
        jdbc.sql("update newsletter_issues set queued_subscriber_id = ? where post_id = ?")
                .params(
                        page.isEmpty()
                                ? issue.lastSubscriberId()
                                : page.get(page.size() - 1).subscriberId(),
                        postId)
                .update();
        return added;
    }

    /** When the issue next has something to send. Empty if it is done. */
    public Optional<Instant> nextDue(long postId) {
        if (issues.find(postId)
                .filter(issue -> issue.queuedSubscriberId() < issue.lastSubscriberId())
                .isPresent()) {
            return Optional.of(clock.instant());
        }
        return jdbc.sql("select min(due_at) from newsletter_deliveries where post_id = ?")
                .param(postId)
                .query(OffsetDateTime.class)
                .optional()
                .map(OffsetDateTime::toInstant);
    }

    /** A message that gets through also ends whatever had held the issue up. */
    @Transactional
    public void markSent(long postId, List<Long> subscriberIds) {
        if (!subscriberIds.isEmpty()) {
            jdbc.sql("""
                    update newsletter_issues set sent = sent + ?, problem = case when state <> 'SENDING' then problem end
                    where post_id = ?""")
                    .params(
                            on(postId, subscriberIds, "delete from newsletter_deliveries")
                                    .update(),
                            postId)
                    .update();
        }
    }

    @Transactional
    public void markFailed(long postId, long subscriberId) {
        int failed = on(postId, List.of(subscriberId), "update newsletter_deliveries set due_at = null")
                .update();
        jdbc.sql("update newsletter_issues set failed = failed + ? where post_id = ?")
                .params(failed, postId)
                .update();
    }

    /** For a subscriber who has left since the delivery was added. */
    @Transactional
    public void drop(long postId, long subscriberId) {
        int dropped = on(postId, List.of(subscriberId), "delete from newsletter_deliveries")
                .update();
        jdbc.sql("update newsletter_issues set recipients = recipients - ? where post_id = ?")
                .params(dropped, postId)
                .update();
    }

    @Transactional
    public void retryAfter(long postId, long subscriberId, Duration delay) {
        on(postId, List.of(subscriberId), "update newsletter_deliveries set attempts = attempts + 1, due_at = :dueAt")
                .param("dueAt", timestamp(clock.instant().plus(delay)))
                .update();
    }

    /** Counts a message that was sent as failed. Returns false if it has been counted so before. */
    @Transactional
    public boolean markBounced(long postId, long subscriberId) {
        Optional<Boolean> failedBefore = jdbc.sql(
                        "select due_at is null from newsletter_deliveries where post_id = ? and subscriber_id = ?")
                .params(postId, subscriberId)
                .query(Boolean.class)
                .optional();
        if (failedBefore.isPresent()) {
            // After a crash, a message that went out can still be waiting.
            markFailed(postId, subscriberId);
            return !failedBefore.get();
        }
        insert(postId, subscriberId, null);
        jdbc.sql("""
                update newsletter_issues set failed = failed + 1,
                    sent = case when queued_subscriber_id >= ? and sent > 0 then sent - 1 else sent end
                where post_id = ?""").params(subscriberId, postId).update();
        return true;
    }

    private Optional<Issue> lock(long postId) {
        return jdbc.sql("select * from newsletter_issues where post_id = ? for update")
                .param(postId)
                .query(Issue.class)
                .optional();
    }

    private void insert(long postId, long subscriberId, @Nullable OffsetDateTime dueAt) {
        jdbc.sql("insert into newsletter_deliveries (post_id, subscriber_id, attempts, due_at) values (?, ?, 0, ?)")
                .param(postId)
                .param(subscriberId)
                .param(dueAt)
                .update();
    }

    private JdbcClient.StatementSpec on(long postId, List<Long> subscriberIds, String change) {
        return jdbc.sql(change + WAITING).param("post", postId).param("subscribers", subscriberIds);
    }

    /** A message that waits. Its attempts are the times that the mail server has turned it down. */
    public record Delivery(long subscriberId, int attempts) {}
}
