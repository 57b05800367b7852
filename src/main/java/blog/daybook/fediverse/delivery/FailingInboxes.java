package blog.daybook.fediverse.delivery;

import blog.daybook.fediverse.WebAddresses;
import blog.daybook.fediverse.actors.Followers;
import blog.daybook.fediverse.actors.RemoteActor;
import blog.daybook.posts.queries.RowMappers;
import blog.daybook.text.Text;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionOperations;

/**
 * The inboxes whose last delivery failed. One that has failed for a week is given up. Its followers stay stored, because
 * the fault may have been the blog's own network, and they count again as soon as their server is heard from.
 */
@Repository
public class FailingInboxes {

    private static final Duration PATIENCE = Duration.ofDays(7);

    /** Two failures a week apart do not show that a server is dead. */
    private static final int FEWEST_FAILURES = 10;

    private static final int LONGEST_ERROR = 200;
    private static final int MOST_LISTED = 200;

    private final JdbcClient jdbc;
    private final Followers followers;
    private final TransactionOperations transactions;
    private final Clock clock;

    FailingInboxes(JdbcClient jdbc, Followers followers, TransactionOperations transactions, Clock clock) {
        this.jdbc = jdbc;
        this.followers = followers;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Those that are still tried come first. */
    public List<FailingServer> byServer() {
        return jdbc.sql("""
                select server, min(failing_since) as since, max(last_error) as error, bool_and(dropped) as given_up
                from fediverse_failures group by server order by given_up, since desc, server limit ?""")
                .param(MOST_LISTED)
                .query((row, index) -> new FailingServer(
                        row.getString("server"),
                        RowMappers.instant(row, "since"),
                        row.getString("error"),
                        row.getBoolean("given_up")))
                .list();
    }

    public void heardFrom(RemoteActor actor) {
        Stream.of(actor.inbox(), actor.sharedInbox()).filter(this::isDropped).forEach(this::forget);
    }

    /** Forgets the old failures of inboxes to which no post will go. */
    public void removeUnused() {
        jdbc.sql("""
                delete from fediverse_failures x where x.failing_since < ? and not exists (select 1
                from fediverse_actors a join fediverse_followers f on f.actor_id = a.id where a.shared_inbox = x.inbox)""")
                .param(RowMappers.timestamp(clock.instant().minus(PATIENCE.multipliedBy(2))))
                .update();
    }

    boolean contains(String inbox) {
        return dropped(inbox).isPresent();
    }

    boolean isDropped(String inbox) {
        return dropped(inbox).orElse(false);
    }

    void add(String inbox, String reason) {
        String error = Text.cut(Text.line(reason), LONGEST_ERROR);
        Instant now = clock.instant();
        try {
            transactions.executeWithoutResult(transaction -> {
                int known = jdbc.sql("""
                        update fediverse_failures set failures = failures + 1, last_error = ?,
                        dropped = (failures + 1 >= ? and failing_since <= ?) where inbox = ?""")
                        .params(error, FEWEST_FAILURES, RowMappers.timestamp(now.minus(PATIENCE)), inbox)
                        .update();
                if (known == 0) {
                    jdbc.sql("""
                            insert into fediverse_failures (inbox, server, failures, failing_since, last_error, dropped)
                            values (?, ?, 1, ?, ?, false)""")
                            .params(inbox, WebAddresses.server(inbox), RowMappers.timestamp(now), error)
                            .update();
                }
            });
        } catch (DuplicateKeyException ignored) {
            // Another node has just noted the same.
        }
    }

    /** It looks before it writes, because nearly every delivery goes to an inbox that has not failed. */
    void forget(String inbox) {
        if (contains(inbox)) {
            transactions.executeWithoutResult(transaction -> jdbc.sql("delete from fediverse_failures where inbox = ?")
                    .param(inbox)
                    .update());
        }
    }

    /** For an inbox that says that it is gone for good. */
    void removeFollowersAt(String inbox) {
        transactions.executeWithoutResult(transaction -> {
            followers.removeAt(inbox);
            forget(inbox);
        });
    }

    private Optional<Boolean> dropped(String inbox) {
        return jdbc.sql("select dropped from fediverse_failures where inbox = ?")
                .param(inbox)
                .query(Boolean.class)
                .optional();
    }

    public record FailingServer(String name, Instant since, String error, boolean dropped) {}
}
