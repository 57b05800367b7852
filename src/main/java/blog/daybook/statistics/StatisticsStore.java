package blog.daybook.statistics;

import blog.daybook.posts.queries.RowMappers;
import java.time.Clock;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Adds counts to the stored totals. The caller holds the write lock. */
@Component
class StatisticsStore {

    private final JdbcTemplate jdbc;
    private final StatisticsQueries queries;
    private final Clock clock;

    StatisticsStore(JdbcTemplate jdbc, StatisticsQueries queries, Clock clock) {
        this.jdbc = jdbc;
        this.queries = queries;
        this.clock = clock;
    }

    void add(LocalDate date, DayCounts counts) {
        String day = date.toString();
        Set<Long> existing = queries.postsAmong(counts.posts().keySet(), Scope.BLOG);
        addTotals(day, counts.blog());
        addPostTotals(day, counts.posts(), existing);
        addReferrers(day, counts.referrers());
        addPostReferrers(day, counts.postReferrers(), existing);
    }

    private void addTotals(String day, Counts blog) {
        updateOrInsert(
                """
                update daily_totals set views = views + ?, visitors = visitors + ?, feed_fetches = feed_fetches + ?
                where counted_on = ?""",
                "insert into daily_totals (views, visitors, feed_fetches, counted_on) values (?, ?, ?, ?)",
                List.<Object[]>of(row(blog.views(), blog.visitors(), blog.feedFetches(), day)));
    }

    private void addPostTotals(String day, Map<Long, Counts> posts, Set<Long> existing) {
        updateOrInsert(
                """
                update daily_post_totals set views = views + ?, visitors = visitors + ?
                where counted_on = ? and post_id = ?""",
                "insert into daily_post_totals (views, visitors, counted_on, post_id) values (?, ?, ?, ?)",
                posts.entrySet().stream()
                        .filter(post -> existing.contains(post.getKey()))
                        .map(post ->
                                row(post.getValue().views(), post.getValue().visitors(), day, post.getKey()))
                        .toList());
    }

    private void addReferrers(String day, Map<String, Long> views) {
        OffsetDateTime now = RowMappers.timestamp(clock.instant());
        boolean grown = updateOrInsert(
                "update daily_referrers set views = views + ?, saved_at = ? where counted_on = ? and site = ?",
                "insert into daily_referrers (views, saved_at, counted_on, site) values (?, ?, ?, ?)",
                views.entrySet().stream()
                        .map(site -> row(site.getValue(), now, day, site.getKey()))
                        .toList());
        if (grown) {
            jdbc.batchUpdate(
                    "delete from daily_referrers where counted_on = ? and site = ?",
                    jdbc.query(
                            surplusOf("daily_referrers", DayCounts.MOST_REFERRERS),
                            (found, index) -> row(day, found.getString("site")),
                            day));
        }
    }

    private void addPostReferrers(String day, Map<DayCounts.PostReferrer, Long> views, Set<Long> existing) {
        OffsetDateTime now = RowMappers.timestamp(clock.instant());
        boolean grown = updateOrInsert(
                """
                update daily_post_referrers set views = views + ?, saved_at = ?
                where counted_on = ? and post_id = ? and site = ?""",
                "insert into daily_post_referrers (views, saved_at, counted_on, post_id, site) values (?, ?, ?, ?, ?)",
                views.entrySet().stream()
                        .filter(pair -> existing.contains(pair.getKey().postId()))
                        .map(pair -> row(
                                pair.getValue(),
                                now,
                                day,
                                pair.getKey().postId(),
                                pair.getKey().site()))
                        .toList());
        if (grown) {
            jdbc.batchUpdate(
                    "delete from daily_post_referrers where counted_on = ? and post_id = ? and site = ?",
                    jdbc.query(
                            surplusOf("daily_post_referrers", DayCounts.MOST_POST_REFERRERS),
                            (found, index) -> row(day, found.getLong("post_id"), found.getString("site")),
                            day));
        }
    }

    /** Among equals the newest stay, so that a new site has time for its second view on a day that is full. */
    private static String surplusOf(String table, int kept) {
        return "select * from %s where counted_on = ? order by views desc, saved_at desc offset %s rows"
                .formatted(table, kept);
    }

    /** Both statements take the same values. It returns whether a row was inserted. */
    private boolean updateOrInsert(String update, String insert, List<Object[]> rows) {
        int[] updated = jdbc.batchUpdate(update, rows);
        List<Object[]> missing = IntStream.range(0, rows.size())
                .filter(index -> updated[index] == 0)
                .mapToObj(rows::get)
                .toList();
        jdbc.batchUpdate(insert, missing);
        return !missing.isEmpty();
    }

    private static Object[] row(Object... values) {
        return values;
    }
}
