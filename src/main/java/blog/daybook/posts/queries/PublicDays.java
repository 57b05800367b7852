package blog.daybook.posts.queries;

import blog.daybook.posts.Visibility;
import blog.daybook.site.Site;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The days, in the blog's zone, that have public posts. */
@Repository
public class PublicDays {

    private final JdbcClient jdbc;
    private final ContentCache cache;
    private final Site site;

    PublicDays(JdbcClient jdbc, ContentCache cache, Site site) {
        this.jdbc = jdbc;
        this.cache = cache;
        this.site = site;
    }

    /** How many posts each such day has. The days are worked out here, because H2 and PostgreSQL differ on zones. */
    public NavigableMap<LocalDate, Integer> all() {
        ZoneId zone = site.zone();
        return cache.remember(zone, () -> {
            NavigableMap<LocalDate, Integer> days = new TreeMap<>();
            jdbc.sql("select p.public_from from posts p where p.kind = 'POST' and " + Visibility.isInLists("p"))
                    .param("now", RowMappers.timestamp(site.now()))
                    .query(row -> {
                        days.merge(LocalDate.ofInstant(RowMappers.instant(row, "public_from"), zone), 1, Integer::sum);
                    });
            return Collections.unmodifiableNavigableMap(days);
        });
    }
}
