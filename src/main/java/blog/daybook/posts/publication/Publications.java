package blog.daybook.posts.publication;

import blog.daybook.jobs.JobKind;
import blog.daybook.jobs.JobQueue;
import blog.daybook.posts.Kind;
import blog.daybook.posts.Post;
import blog.daybook.posts.Posts;
import blog.daybook.posts.publication.PublicationEvent.Published;
import blog.daybook.posts.publication.PublicationEvent.Updated;
import blog.daybook.posts.publication.PublicationEvent.Withdrawn;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Turns what authors do to posts into {@link PublicationEvent}s. Imports, seeding and re-rendering do not call it, so
 * they cause none. A scheduled post has a job until it is announced. The transaction that removes the job publishes the
 * event, which is why that happens once.
 */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class Publications {

    static final JobKind<Long> JOB = JobKind.of("scheduled-post", Long.class).droppedByRestore();

    /** A node whose clock is ahead may have announced a post that is not yet public here. */
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(1);

    private final Posts posts;
    private final JdbcClient jdbc;
    private final JobQueue jobs;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Publications(Posts posts, JdbcClient jdbc, JobQueue jobs, ApplicationEventPublisher events, Clock clock) {
        this.posts = posts;
        this.jdbc = jdbc;
        this.jobs = jobs;
        this.events = events;
        this.clock = clock;
    }

    /**
     * Call this in a content write, before changing the post, which may be new. Just before the commit, the post is
     * compared with how it is now, and the difference is announced.
     */
    public void watch(Post post) {
        watch(post::id);
    }

    public void watch(long postId) {
        watch(() -> postId);
    }

    private void watch(LongSupplier postId) {
        long id = postId.getAsLong();
        boolean watched = id != 0
                && TransactionSynchronizationManager.getSynchronizations().stream()
                        .anyMatch(other -> other instanceof Watch watch && watch.postId.getAsLong() == id);
        if (!watched) {
            TransactionSynchronizationManager.registerSynchronization(new Watch(postId, stateOf(id)));
        }
    }

    /** Does nothing if an edit or another node has dealt with the post since its job was claimed. */
    void announceIfStillScheduled(long postId) {
        if (jobs.cancel(JOB, Long.toString(postId))) {
            announce(postId, State.NOT_PUBLIC);
        }
    }

    /** @param known the state of the post that listeners know. They are taken to know an imported post too */
    private void announce(long postId, State known) {
        Instant now = clock.instant();
        State state = stateOf(postId);
        boolean wasPublic = known.isPublicAt(now.plus(CLOCK_SKEW));
        if (state.isPublicAt(now) || (wasPublic && Objects.equals(state.publicFrom(), known.publicFrom()))) {
            if (!wasPublic) {
                events.publishEvent(new Published(postId));
                announceListing(postId, false, state.listedPost());
            } else if (state.version() != known.version()) {
                events.publishEvent(new Updated(postId));
                announceListing(postId, known.listedPost(), state.listedPost());
            }
            return;
        }
        if (wasPublic) {
            events.publishEvent(new Withdrawn(postId));
            announceListing(postId, known.listedPost(), false);
        }
        OffsetDateTime scheduled = state.publicFrom();
        if (scheduled != null) {
            jobs.enqueue(JOB.job(postId).withKey(Long.toString(postId)).notBefore(scheduled.toInstant()));
        }
    }

    private void announceListing(long postId, boolean wasListed, boolean isListed) {
        if (wasListed || isListed) {
            events.publishEvent(new ListingEvent(postId, wasListed, isListed));
        }
    }

    private State stateOf(long postId) {
        return postId == 0
                ? State.NOT_PUBLIC
                : jdbc.sql("select public_from, version, listed, kind from posts where id = ?")
                        .param(postId)
                        .query((row, index) -> new State(
                                row.getObject("public_from", OffsetDateTime.class),
                                row.getInt("version"),
                                row.getBoolean("listed") && Kind.valueOf(row.getString("kind")) == Kind.POST))
                        .optional()
                        .orElse(State.NOT_PUBLIC);
    }

    private record State(@Nullable OffsetDateTime publicFrom, int version, boolean listedPost) {

        static final State NOT_PUBLIC = new State(null, 0, false);

        boolean isPublicAt(Instant instant) {
            return publicFrom != null && !publicFrom.toInstant().isAfter(instant);
        }
    }

    private final class Watch implements TransactionSynchronization {

        private final LongSupplier postId;
        private final State before;

        Watch(LongSupplier postId, State before) {
            this.postId = postId;
            this.before = before;
        }

        @Override
        public void beforeCommit(boolean readOnly) {
            posts.flush();
            long id = postId.getAsLong();
            boolean unannounced = before.publicFrom() != null && jobs.cancel(JOB, Long.toString(id));
            announce(id, unannounced ? State.NOT_PUBLIC : before);
        }
    }
}
