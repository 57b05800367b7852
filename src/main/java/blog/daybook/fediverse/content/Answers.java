package blog.daybook.fediverse.content;

import blog.daybook.fediverse.actors.RemoteActor;
import blog.daybook.fediverse.actors.RemoteActors;
import blog.daybook.text.Secrets;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The authors' comments that are in the fediverse, because they answer a reply from there. */
@Repository
public class Answers {

    private static final int RANDOM_LENGTH = 10;
    private static final String SELECT = """
            select a.*, w.comment_id, w.actor_id, w.name as answer_name, w.in_reply_to, c.post_id
            from fediverse_answers w join comments c on c.id = w.comment_id
            join fediverse_actors a on a.id = w.actor_id where\s""";

    private final JdbcClient jdbc;

    Answers(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Answer add(long commentId, long recipientId, String inReplyTo) {
        String name = "comments/" + commentId + "-" + Secrets.random(RANDOM_LENGTH);
        jdbc.sql("insert into fediverse_answers (comment_id, actor_id, name, in_reply_to) values (?, ?, ?, ?)")
                .params(commentId, recipientId, name, inReplyTo)
                .update();
        return named(name).orElseThrow();
    }

    public Optional<Answer> named(String name) {
        return where("w.name = ?", name).optional();
    }

    public Optional<Answer> ofComment(long commentId) {
        return where("w.comment_id = ?", commentId).optional();
    }

    public List<Answer> onPost(long postId) {
        return where("c.post_id = ?", postId).list();
    }

    private JdbcClient.MappedQuerySpec<Answer> where(String condition, Object value) {
        return jdbc.sql(SELECT + condition)
                .param(value)
                .query((row, index) -> new Answer(
                        row.getString("answer_name"),
                        row.getLong("comment_id"),
                        row.getLong("post_id"),
                        row.getString("in_reply_to"),
                        row.getLong("actor_id"),
                        RemoteActors.actor(row)));
    }

    public record Answer(
            String name, long commentId, long postId, String inReplyTo, long recipientId, RemoteActor recipient) {}
}
