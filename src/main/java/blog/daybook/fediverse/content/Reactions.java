package blog.daybook.fediverse.content;

import blog.daybook.changes.Change;
import blog.daybook.changes.ContentWriteTemplate.Changes;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Likes and boosts. An account counts once for each post. Pages show the counts beside the comments. */
@Repository
public class Reactions {

    private final JdbcClient jdbc;

    Reactions(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public void add(long postId, Type type, long actorId, String activityUri, Changes changes) {
        remove(postId, type, actorId, changes);
        jdbc.sql("insert into fediverse_reactions (post_id, kind, actor_id, activity_uri) values (?, ?, ?, ?)")
                .params(postId, type.name(), actorId, activityUri)
                .update();
        changes.add(Change.Subject.COMMENTS, postId);
    }

    public void remove(long postId, Type type, long actorId, Changes changes) {
        removeWhere("post_id = ? and kind = ? and actor_id = ?", changes, postId, type.name(), actorId);
    }

    public void removeByActivity(long actorId, String activityUri, Changes changes) {
        removeWhere("actor_id = ? and activity_uri = ?", changes, actorId, activityUri);
    }

    public void removeAllBy(long actorId, Changes changes) {
        removeWhere("actor_id = ?", changes, actorId);
    }

    public Counts of(long postId) {
        return jdbc.sql("""
                select count(case when kind = 'LIKE' then 1 end) as likes,
                count(case when kind = 'BOOST' then 1 end) as boosts
                from fediverse_reactions where post_id = ?""").param(postId).query(Counts.class).single();
    }

    private void removeWhere(String condition, Changes changes, Object... values) {
        jdbc.sql("select post_id from fediverse_reactions where " + condition)
                .params(values)
                .query(row -> {
                    changes.add(Change.Subject.COMMENTS, row.getLong("post_id"));
                });
        jdbc.sql("delete from fediverse_reactions where " + condition)
                .params(values)
                .update();
    }

    public enum Type {
        LIKE,
        BOOST
    }

    public record Counts(long likes, long boosts) {}
}
