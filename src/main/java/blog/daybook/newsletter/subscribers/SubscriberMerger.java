package blog.daybook.newsletter.subscribers;

import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.posts.queries.RowMappers;
import java.sql.Types;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.SqlParameterValue;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** Writes imported addresses with SQL, in short transactions, so that authors and readers can write in between. */
@Service
public class SubscriberMerger {

    private static final int BATCH = 500;

    private static final String INSERT = """
            insert into subscribers (email, status, source, unsubscribe_secret, created_at, consented_at, stopped_at)
            values (?, ?, ?, ?, ?, ?, ?)""";

    private static final String ACTIVATE =
            "update subscribers set status = 'ACTIVE', source = ?, consented_at = ?, asked_at = null where email = ?";

    private static final String STOP = """
            update subscribers set status = ?, stopped_at = coalesce(stopped_at, ?), asked_at = null, confirm_secret = null
            where email = ?""";

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;
    private final ErasedSubscribers erased;
    private final ContentWriteTemplate writes;
    private final Clock clock;

    SubscriberMerger(
            JdbcClient jdbc, JdbcTemplate batches, ErasedSubscribers erased, ContentWriteTemplate writes, Clock clock) {
        this.jdbc = jdbc;
        this.batches = batches;
        this.erased = erased;
        this.writes = writes;
        this.clock = clock;
    }

    /** What became of one address. */
    public enum Outcome {
        /** It gets issues from now on. */
        ADDED,
        /** The list says that it must not be mailed, and that is now recorded. */
        NOT_MAILED,
        /** The list would mail it, but it was stopped earlier. */
        KEPT_OUT,
        UNCHANGED
    }

    /** No address may occur twice. Sorting them by address makes H2 write far fewer pages of its index. */
    public Map<Outcome, Long> merge(List<ListedSubscriber> listed) {
        Map<Outcome, Long> counts = new EnumMap<>(Outcome.class);
        Stream.of(Outcome.values()).forEach(outcome -> counts.put(outcome, 0L));
        for (int from = 0; from < listed.size(); from += BATCH) {
            List<ListedSubscriber> batch = listed.subList(from, Math.min(listed.size(), from + BATCH));
            writes.executeWithoutResult(changes -> {
                changes.nothingElse();
                write(batch, counts);
            });
        }
        return counts;
    }

    private void write(List<ListedSubscriber> batch, Map<Outcome, Long> counts) {
        List<String> emails = batch.stream().map(ListedSubscriber::email).toList();
        Map<String, Stored> stored = stored(emails);
        Set<String> keptOut = erased.among(emails);
        MultiValueMap<String, @Nullable Object[]> statements = new LinkedMultiValueMap<>();
        for (ListedSubscriber listed : batch) {
            Stored known = stored.get(listed.email());
            Outcome outcome = outcomeOf(listed, known, keptOut.contains(listed.email()));
            counts.merge(outcome, 1L, Long::sum);
            if (outcome == Outcome.ADDED || outcome == Outcome.NOT_MAILED) {
                addStatement(listed, known != null, statements);
            }
        }
        statements.forEach(batches::batchUpdate);
    }

    private Map<String, Stored> stored(List<String> emails) {
        return jdbc
                .sql("select email, status, source, consented_at from subscribers where email in (:emails)")
                .param("emails", emails)
                .query(Stored.class)
                .list()
                .stream()
                .collect(Collectors.toMap(Stored::email, known -> known));
    }

    private static Outcome outcomeOf(ListedSubscriber listed, @Nullable Stored known, boolean wasErased) {
        boolean wouldMail = listed.status() == SubscriberStatus.ACTIVE;
        if (wasErased || (wouldMail && known != null && known.status().isStopped())) {
            return wouldMail ? Outcome.KEPT_OUT : Outcome.UNCHANGED;
        }
        if (known != null && (!listed.status().overrides(known.status()) || known.cameBackAfter(listed.stoppedAt()))) {
            return Outcome.UNCHANGED;
        }
        return wouldMail ? Outcome.ADDED : Outcome.NOT_MAILED;
    }

    private void addStatement(
            ListedSubscriber listed, boolean exists, MultiValueMap<String, @Nullable Object[]> statements) {
        String status = listed.status().name();
        String source = listed.source().name();
        if (!exists) {
            statements.add(INSERT, new @Nullable Object[] {
                listed.email(),
                status,
                source,
                LinkToken.newSecret(),
                orNow(listed.createdAt()),
                orNull(listed.consentedAt()),
                orNull(listed.stoppedAt())
            });
        } else if (listed.status().isStopped()) {
            statements.add(STOP, new Object[] {status, orNow(listed.stoppedAt()), listed.email()});
        } else {
            statements.add(ACTIVATE, new @Nullable Object[] {source, orNull(listed.consentedAt()), listed.email()});
        }
    }

    private OffsetDateTime orNow(@Nullable Instant time) {
        return RowMappers.timestamp(time == null ? clock.instant() : time);
    }

    /** Without its type, Spring would ask PostgreSQL for the type of each null. */
    private static SqlParameterValue orNull(@Nullable Instant time) {
        return new SqlParameterValue(Types.TIMESTAMP_WITH_TIMEZONE, time == null ? null : RowMappers.timestamp(time));
    }

    record Stored(
            String email,
            SubscriberStatus status,
            SubscriberSource source,
            @Nullable OffsetDateTime consentedAt) {

        /** Only the reader's own confirmation outweighs an opt-out, and only one that is known to be the later. */
        boolean cameBackAfter(@Nullable Instant optOut) {
            return source == SubscriberSource.FORM
                    && optOut != null
                    && consentedAt != null
                    && consentedAt.toInstant().isAfter(optOut);
        }
    }
}
