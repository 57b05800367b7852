package blog.daybook.statistics;

import blog.daybook.accounts.SignedIn;
import blog.daybook.platform.Forbidden;
import blog.daybook.platform.NotFound;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads the stored totals. */
@Component
public class StatisticsQueries {

    /** Far more than a report shows, because unsaved counts may still change the order. */
    private static final int CANDIDATES = 1000;

    private static final int IDS_PER_QUERY = 1000;

    private final JdbcClient jdbc;

    StatisticsQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Map<LocalDate, Counts> byDay(DayRange range, Scope scope) {
        String select = scope.isBlog()
                ? "select counted_on, sum(views), sum(visitors), sum(feed_fetches) from daily_totals"
                : "select counted_on, sum(views), sum(visitors), 0 from daily_post_totals";
        Map<LocalDate, Counts> days = new HashMap<>();
        within(range, scope, select, "group by counted_on").query(row -> {
            days.put(LocalDate.parse(row.getString(1)), new Counts(row.getLong(2), row.getLong(3), row.getLong(4)));
        });
        return days;
    }

    Map<Long, Counts> byPost(DayRange range, Scope scope) {
        String select = "select post_id, sum(views), sum(visitors) from daily_post_totals";
        Map<Long, Counts> posts = new HashMap<>();
        within(range, scope, select, topBy("post_id")).query(row -> {
            posts.put(row.getLong(1), new Counts(row.getLong(2), row.getLong(3), 0));
        });
        return posts;
    }

    Map<String, Long> byReferrer(DayRange range, Scope scope) {
        String select = "select site, sum(views) from " + (scope.isBlog() ? "daily_referrers" : "daily_post_referrers");
        Map<String, Long> sites = new HashMap<>();
        within(range, scope, select, topBy("site")).query(row -> {
            sites.put(row.getString(1), row.getLong(2));
        });
        return sites;
    }

    /** Empty if the post has been deleted since. */
    Optional<Report.TopPost> describe(long postId, Counts counts) {
        return jdbc.sql("select title, path from posts where id = ?")
                .param(postId)
                .query((row, index) -> new Report.TopPost(
                        postId, row.getString("title"), row.getString("path"), counts.views(), counts.visitors()))
                .optional();
    }

    /** A post in the trash has figures too. */
    public String titleOfManagedPost(long postId, SignedIn me) {
        Map.Entry<Long, String> post = jdbc.sql("select author_id, title from posts where id = ?")
                .param(postId)
                .query((row, index) -> Map.entry(row.getLong("author_id"), row.getString("title")))
                .optional()
                .orElseThrow(NotFound::new);
        if (!me.manages(post.getKey())) {
            throw new Forbidden();
        }
        return post.getValue();
    }

    /** Those of the posts that still exist and are in the scope. */
    Set<Long> postsAmong(Collection<Long> postIds, Scope scope) {
        List<Long> ids = List.copyOf(postIds);
        Set<Long> found = new HashSet<>();
        for (int start = 0; start < ids.size(); start += IDS_PER_QUERY) {
            jdbc.sql("select id from posts t where id in (:ids)" + conditionOn("id", scope))
                    .param("ids", ids.subList(start, Math.min(ids.size(), start + IDS_PER_QUERY)))
                    .param("author", scope.authorId())
                    .param("post", scope.postId())
                    .query(row -> {
                        found.add(row.getLong(1));
                    });
        }
        return found;
    }

    private JdbcClient.StatementSpec within(DayRange range, Scope scope, String select, String grouping) {
        return jdbc.sql("%s t where counted_on between :from and :to%s %s"
                        .formatted(select, conditionOn("post_id", scope), grouping))
                .param("from", range.from().toString())
                .param("to", range.to().toString())
                .param("author", scope.authorId())
                .param("post", scope.postId());
    }

    private static String topBy(String column) {
        return "group by %1$s order by sum(views) desc, %1$s limit %2$s".formatted(column, CANDIDATES);
    }

    private static String conditionOn(String postId, Scope scope) {
        if (scope.postId() != null) {
            return " and " + postId + " = :post";
        }
        // Looking up each row's author makes the cost follow the range, and not the number of the author's posts.
        return scope.authorId() == null
                ? ""
                : " and (select p.author_id from posts p where p.id = t." + postId + ") = :author";
    }
}
