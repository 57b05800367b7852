package blog.daybook.fediverse.actors;

import blog.daybook.posts.queries.RowMappers;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Who follows the blog. Followers whose inbox has been given up are neither listed nor counted. */
@Repository
public class Followers {

    private static final String REACHABLE = """
             from fediverse_followers f join fediverse_actors a on a.id = f.actor_id
            where not exists (select 1 from fediverse_failures x where x.inbox = a.shared_inbox and x.dropped)""";

    private final JdbcClient jdbc;
    private final Clock clock;

    Followers(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** A server that has lost track sends a new Follow, whose id is then the one that an Undo will name. */
    public void add(long actorId, String activityUri) {
        int known = jdbc.sql("update fediverse_followers set activity_uri = ? where actor_id = ?")
                .params(activityUri, actorId)
                .update();
        if (known == 0) {
            jdbc.sql("insert into fediverse_followers (actor_id, activity_uri, created_at) values (?, ?, ?)")
                    .params(actorId, activityUri, RowMappers.timestamp(clock.instant()))
                    .update();
        }
    }

    public boolean contains(long actorId) {
        return jdbc.sql("select exists (select 1 from fediverse_followers where actor_id = ?)")
                .param(actorId)
                .query(Boolean.class)
                .single();
    }

    public void remove(long actorId) {
        jdbc.sql("delete from fediverse_followers where actor_id = ?")
                .param(actorId)
                .update();
    }

    public void removeByActivity(long actorId, String activityUri) {
        jdbc.sql("delete from fediverse_followers where actor_id = ? and activity_uri = ?")
                .params(actorId, activityUri)
                .update();
    }

    public void removeAt(String sharedInbox) {
        jdbc.sql("""
                delete from fediverse_followers
                where actor_id in (select id from fediverse_actors where shared_inbox = ?)""").param(sharedInbox).update();
    }

    public long count() {
        return jdbc.sql("select count(*)" + REACHABLE).query(Long.class).single();
    }

    /** Each shared inbox once. */
    public List<String> inboxes() {
        return jdbc.sql("select distinct a.shared_inbox" + REACHABLE)
                .query((row, index) -> row.getString(1))
                .list();
    }

    /** The newest first. */
    public Page<Follower> page(Pageable page) {
        List<Follower> followers = jdbc.sql("select a.*, f.created_at" + REACHABLE
                        + " order by f.created_at desc, a.id desc limit ? offset ?")
                .params(page.getPageSize(), page.getOffset())
                .query((row, index) -> new Follower(RemoteActors.actor(row), RowMappers.instant(row, "created_at")))
                .list();
        return new PageImpl<>(followers, page, count());
    }

    public record Follower(RemoteActor actor, Instant since) {}
}
