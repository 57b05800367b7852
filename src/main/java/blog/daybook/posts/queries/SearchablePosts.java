package blog.daybook.posts.queries;

import blog.daybook.posts.Article;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The listed posts and pages that are public or scheduled. The search index hides scheduled ones itself. */
@Repository
public class SearchablePosts {

    private static final String SELECT = "select " + RowMappers.ARTICLE
            + " from posts p left join post_bodies b on b.post_id = p.id where p.public_from is not null and p.listed and ";

    private final JdbcClient jdbc;
    private final Clock clock;

    SearchablePosts(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    public List<Article> withIds(List<Long> ids) {
        return read(jdbc.sql(SELECT + "p.id in (:ids)").param("ids", ids));
    }

    /** The next ones in the order of their ids. */
    public List<Article> after(long id, int count) {
        return read(jdbc.sql(SELECT + "p.id > ? order by p.id limit ?").params(id, count));
    }

    private List<Article> read(JdbcClient.StatementSpec query) {
        Instant now = clock.instant();
        return query.query((row, index) -> RowMappers.article(row, now)).list();
    }
}
