package blog.daybook.fediverse.content;

import blog.daybook.posts.queries.RowMappers;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Which comments came as replies, and from whom. */
@Repository
public class Replies {

    private static final String SELECT = """
            select r.comment_id, c.post_id, r.actor_id, r.uri, r.written_at
            from fediverse_replies r join comments c on c.id = r.comment_id where\s""";

    private final JdbcClient jdbc;

    Replies(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Optional<Reply> withUri(String uri) {
        return where("r.uri = ?", uri).optional();
    }

    public Optional<Reply> ofComment(long commentId) {
        return where("r.comment_id = ?", commentId).optional();
    }

    public List<Reply> by(long actorId) {
        return where("r.actor_id = ?", actorId).list();
    }

    public void add(long commentId, long actorId, String uri, Instant writtenAt) {
        jdbc.sql("insert into fediverse_replies (comment_id, actor_id, uri, written_at) values (?, ?, ?, ?)")
                .params(commentId, actorId, uri, RowMappers.timestamp(writtenAt))
                .update();
    }

    public void markEdited(long commentId, Instant writtenAt) {
        jdbc.sql("update fediverse_replies set written_at = ? where comment_id = ?")
                .params(RowMappers.timestamp(writtenAt), commentId)
                .update();
    }

    /** The servers of those who replied or reacted have a copy of the post, whether or not they follow. */
    public List<String> inboxesThatKnow(long postId) {
        return jdbc.sql("""
                select a.shared_inbox from comments c join fediverse_replies r on r.comment_id = c.id
                join fediverse_actors a on a.id = r.actor_id where c.post_id = :post
                union select a.shared_inbox from fediverse_reactions l
                join fediverse_actors a on a.id = l.actor_id where l.post_id = :post""")
                .param("post", postId)
                .query((row, index) -> row.getString(1))
                .list();
    }

    private JdbcClient.MappedQuerySpec<Reply> where(String condition, Object value) {
        return jdbc.sql(SELECT + condition)
                .param(value)
                .query((row, index) -> new Reply(
                        row.getLong("comment_id"),
                        row.getLong("post_id"),
                        row.getLong("actor_id"),
                        row.getString("uri"),
                        RowMappers.instant(row, "written_at")));
    }

    /** The time is that of the stored version, by the clock of its server. */
    public record Reply(long commentId, long postId, long actorId, String uri, Instant writtenAt) {}
}
