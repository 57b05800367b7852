package blog.daybook.newsletter.issues;

import static blog.daybook.posts.queries.RowMappers.timestamp;

import blog.daybook.newsletter.issues.Issue.Problem;
import blog.daybook.text.Secrets;
import blog.daybook.text.Text;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/**
 * The table of issues. Authors and the sender change a row at the same time, so each change is one statement that names the
 * state it starts from.
 */
@Repository
public class Issues {

    private static final int SECRET_LENGTH = 32;
    private static final int LONGEST_DETAIL = 1000;
    private static final String IN_PASS = " where post_id = :post and state = 'SENDING' and pass_id = :pass";

    private final JdbcClient jdbc;
    private final Clock clock;

    Issues(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    public Optional<Issue> find(long postId) {
        return on(postId, "select * from newsletter_issues where post_id = :post")
                .query(Issue.class)
                .optional();
    }

    /** The posts whose issues have something to send now, the longest waiting first. */
    public List<Long> due() {
        return jdbc.sql("select post_id from newsletter_issues where state = 'SENDING' and due_at <= ? order by due_at")
                .param(timestamp(clock.instant()))
                .query((row, index) -> row.getLong("post_id"))
                .list();
    }

    /** The issues that will not go on unless somebody acts or the mail server comes back. */
    public List<Troubled> troubled() {
        return jdbc.sql("""
                select i.post_id, p.title, i.problem from newsletter_issues i join posts p on p.id = i.post_id
                where i.state in ('PAUSED', 'SENDING') and i.problem <> 'HOURLY_CAP' and p.trashed_at is null
                order by i.post_id desc limit 20""")
                .query((row, index) -> new Troubled(
                        row.getLong("post_id"), row.getString("title"), Problem.valueOf(row.getString("problem"))))
                .list();
    }

    Set<Long> among(Collection<Long> postIds) {
        return Set.copyOf(jdbc.sql("select post_id from newsletter_issues where post_id in (:posts)")
                .param("posts", postIds)
                .query((row, index) -> row.getLong("post_id"))
                .list());
    }

    /** Changes nothing if the post's issue has got any further. The caller holds the content lock. */
    void want(long postId, boolean withDelay) {
        String sql = find(postId).isPresent()
                ? "update newsletter_issues set with_delay = :delay where post_id = :post and state = 'WANTED'"
                : "insert into newsletter_issues (post_id, state, with_delay, secret) values (:post, 'WANTED', :delay, :secret)";
        on(postId, sql)
                .param("delay", withDelay)
                .param("secret", Secrets.random(SECRET_LENGTH))
                .update();
    }

    /** Returns false if there is no issue, or if a message of it may have gone. */
    boolean removeIfUnsent(long postId) {
        return on(
                                postId,
                                "delete from newsletter_issues where post_id = :post and started_at is null and problem is null")
                        .update()
                > 0;
    }

    void queue(long postId, Instant dueAt) {
        on(postId, """
                update newsletter_issues set state = 'SENDING', due_at = :dueAt, problem = null, problem_detail = ''
                where post_id = :post and state in ('WANTED', 'PAUSED', 'STOPPED')""").param("dueAt", timestamp(dueAt)).update();
    }

    boolean waitForPublication(long postId) {
        return on(postId, """
                update newsletter_issues set state = 'WANTED', due_at = null, problem = null
                where post_id = :post and started_at is null""").update() > 0;
    }

    /** A stopped issue still says that it came from a backup, to whoever thinks of sending the rest. */
    @Transactional
    public void stop(long postId) {
        on(postId, """
                update newsletter_issues set state = 'STOPPED', problem_detail = '',
                    problem = case when problem = 'RESTORED' then problem end
                where post_id = :post and state <> 'SENT'""").update();
    }

    void countUnsubscribed(long postId, long subscriberId) {
        on(postId, """
                update newsletter_issues set unsubscribed = unsubscribed + 1
                where post_id = :post and queued_subscriber_id >= :subscriber""").param("subscriber", subscriberId).update();
    }

    /**
     * Takes the issue over, so that an earlier pass sends no more of it, even on a node that has lost its job unawares.
     * Empty if the issue is no longer due.
     */
    @Transactional
    public Optional<Issue> begin(Pass pass) {
        int taken = on(pass, """
                update newsletter_issues set pass_id = :pass
                where post_id = :post and state = 'SENDING' and due_at <= :now""").update();
        on(pass, """
                update newsletter_issues set started_at = :now,
                    last_subscriber_id = (select coalesce(max(id), 0) from subscribers),
                    recipients = (select count(*) from subscribers where status = 'ACTIVE')
                """ + IN_PASS + " and started_at is null").update();
        return taken == 0 ? Optional.empty() : find(pass.postId());
    }

    /** False once the issue has been stopped, deleted or taken over. */
    public boolean mayGoOn(Pass pass) {
        return on(pass, "select 1 from newsletter_issues" + IN_PASS)
                .query(Integer.class)
                .optional()
                .isPresent();
    }

    @Transactional
    public void postpone(Pass pass, Instant dueAt, @Nullable Problem problem, String detail) {
        change(pass, "due_at = :dueAt", problem, detail)
                .param("dueAt", timestamp(dueAt))
                .update();
    }

    @Transactional
    public boolean pause(Pass pass, Problem problem, String detail) {
        return change(pass, "state = 'PAUSED'", problem, detail).update() > 0;
    }

    @Transactional
    public void finish(Pass pass) {
        change(pass, "state = 'SENT', finished_at = :now, due_at = null, recipients = sent + failed", null, "")
                .update();
    }

    private JdbcClient.StatementSpec change(Pass pass, String assignments, @Nullable Problem problem, String detail) {
        return on(
                        pass,
                        "update newsletter_issues set problem = :problem, problem_detail = :detail, " + assignments
                                + IN_PASS)
                .param("problem", problem == null ? null : problem.name())
                .param("detail", Text.cut(Text.line(detail), LONGEST_DETAIL));
    }

    private JdbcClient.StatementSpec on(Pass pass, String sql) {
        return on(pass.postId(), sql).param("pass", pass.id()).param("now", timestamp(clock.instant()));
    }

    private JdbcClient.StatementSpec on(long postId, String sql) {
        return jdbc.sql(sql).param("post", postId);
    }

    /** One run of the sender through an issue's waiting messages. */
    public record Pass(long postId, String id) {

        public static Pass over(long postId) {
            return new Pass(postId, Secrets.random(SECRET_LENGTH));
        }
    }

    public record Troubled(long postId, String title, Problem problem) {}
}
