package blog.daybook.posts.queries;

import blog.daybook.posts.Article;
import blog.daybook.posts.Visibility;
import java.time.Clock;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Finds the versions of a post in other languages. */
@Repository
public class PublicTranslations {

    private static final int MOST = 200;
    private static final String SELECT =
            "select p.id, p.path, p.title, p.language, p.translation_of from posts p where " + Visibility.isPublic("p");

    private final JdbcClient jdbc;
    private final Clock clock;

    PublicTranslations(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** The public ones among an original and its translations, the original first. Other posts need no query. */
    public List<Version> versionsOf(Article article) {
        Long original = article.card().listing().translationOf();
        if (original == null && !article.translated()) {
            return List.of();
        }
        return jdbc.sql("select * from (" + SELECT + " and p.id = :id union all " + SELECT
                        + " and p.translation_of = :id) v order by v.translation_of nulls first, v.id limit " + MOST)
                .param("id", original == null ? article.card().id() : original)
                .param("now", RowMappers.timestamp(clock.instant()))
                .query((row, index) -> new Version(
                        row.getLong("id"),
                        row.getString("path"),
                        row.getString("title"),
                        row.getString("language"),
                        row.getObject("translation_of") == null))
                .list();
    }

    public record Version(long id, String path, String title, String language, boolean original) {}
}
