package blog.daybook.fediverse.actors;

import blog.daybook.posts.queries.RowMappers;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The stored accounts. Those that write must hold the write lock. */
@Repository
public class RemoteActors {

    private static final int MOST_PER_INBOX = 20;

    private final JdbcClient jdbc;

    RemoteActors(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Optional<RemoteActor> find(String uri) {
        return jdbc.sql("select * from fediverse_actors where uri = ?")
                .param(uri)
                .query((row, index) -> actor(row))
                .optional();
    }

    public Optional<Long> idOf(String uri) {
        return jdbc.sql("select id from fediverse_actors where uri = ?")
                .param(uri)
                .query(Long.class)
                .optional();
    }

    /** Whether the inbox is known, as an own or a shared one, and all who use it match. A crowd counts as no match. */
    public boolean allUsing(String inbox, Predicate<RemoteActor> wanted) {
        List<RemoteActor> users = jdbc.sql("""
                        (select * from fediverse_actors where inbox = :inbox limit :most)
                        union (select * from fediverse_actors where shared_inbox = :inbox limit :most)""")
                .param("inbox", inbox)
                .param("most", MOST_PER_INBOX)
                .query((row, index) -> actor(row))
                .list();
        return !users.isEmpty()
                && users.size() < MOST_PER_INBOX
                && users.stream().allMatch(wanted);
    }

    /** Stores the account unless it is stored, and returns its id. */
    public long add(RemoteActor actor) {
        return idOf(actor.uri()).orElseGet(() -> {
            write(actor, """
                    insert into fediverse_actors (uri, handle, name, url, inbox, shared_inbox, public_key, fetched_at)
                    values (:uri, :handle, :name, :url, :inbox, :sharedInbox, :publicKey, :fetchedAt)""");
            return idOf(actor.uri()).orElseThrow();
        });
    }

    /** Does nothing if the account is not stored. */
    public void update(RemoteActor actor) {
        write(actor, """
                update fediverse_actors set handle = :handle, name = :name, url = :url, inbox = :inbox,
                shared_inbox = :sharedInbox, public_key = :publicKey, fetched_at = :fetchedAt where uri = :uri""");
    }

    public void remove(long id) {
        jdbc.sql("delete from fediverse_actors where id = ?").param(id).update();
    }

    /** Forgets the accounts that no longer follow, and of which nothing is shown. */
    public void removeUnused() {
        jdbc.sql("""
                delete from fediverse_actors a
                where not exists (select 1 from fediverse_followers f where f.actor_id = a.id)
                and not exists (select 1 from fediverse_replies r where r.actor_id = a.id)
                and not exists (select 1 from fediverse_answers w where w.actor_id = a.id)
                and not exists (select 1 from fediverse_reactions l where l.actor_id = a.id)""").update();
    }

    /** It reads every account, so it is for rare work only. */
    public List<Long> idsOf(Predicate<RemoteActor> wanted) {
        List<Long> ids = new ArrayList<>();
        jdbc.sql("select * from fediverse_actors").query(row -> {
            if (wanted.test(actor(row))) {
                ids.add(row.getLong("id"));
            }
        });
        return ids;
    }

    /** Reads a row that has the columns of {@code fediverse_actors}. */
    public static RemoteActor actor(ResultSet row) throws SQLException {
        return new RemoteActor(
                row.getString("uri"),
                row.getString("handle"),
                row.getString("name"),
                row.getString("url"),
                row.getString("inbox"),
                row.getString("shared_inbox"),
                row.getString("public_key"),
                RowMappers.instant(row, "fetched_at"));
    }

    private void write(RemoteActor actor, String sql) {
        jdbc.sql(sql)
                .param("uri", actor.uri())
                .param("handle", actor.handle())
                .param("name", actor.name())
                .param("url", actor.url())
                .param("inbox", actor.inbox())
                .param("sharedInbox", actor.sharedInbox())
                .param("publicKey", actor.publicKey())
                .param("fetchedAt", RowMappers.timestamp(actor.fetchedAt()))
                .update();
    }
}
