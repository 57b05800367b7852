package blog.daybook.fediverse.content;

import blog.daybook.posts.queries.RowMappers;
import java.time.Clock;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The names of the articles and answers that were withdrawn. Mastodon never takes such an id again. */
@Repository
public class Tombstones {

    private final JdbcClient jdbc;
    private final Clock clock;

    Tombstones(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Returns false if it was withdrawn already. */
    public boolean add(String name) {
        return !contains(name)
                && jdbc.sql("insert into fediverse_tombstones (name, deleted_at) values (?, ?)")
                                .params(name, RowMappers.timestamp(clock.instant()))
                                .update()
                        > 0;
    }

    public boolean contains(String name) {
        return jdbc.sql("select exists (select 1 from fediverse_tombstones where name = ?)")
                .param(name)
                .query(Boolean.class)
                .single();
    }
}
