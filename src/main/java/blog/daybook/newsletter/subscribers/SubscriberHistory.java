package blog.daybook.newsletter.subscribers;

import blog.daybook.posts.queries.RowMappers;
import blog.daybook.site.Site;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Works out how the number of subscribers has changed, from when each joined and left. Erased ones do not count. */
@Repository
public class SubscriberHistory {

    private static final int MONTHS = 12;

    private static final String COUNTS_BEFORE =
            "count(case when since < :t%1$d then 1 end), count(case when stopped_at < :t%1$d then 1 end)";

    /** Somebody who was imported as having left, with no date for it, was never counted here. */
    private static final String EVER_ACTIVE = """
             from (select coalesce(consented_at, created_at) as since, stopped_at, status from subscribers) s
            where status = 'ACTIVE' or stopped_at >= since""";

    private final JdbcClient jdbc;
    private final Site site;

    SubscriberHistory(JdbcClient jdbc, Site site) {
        this.jdbc = jdbc;
        this.site = site;
    }

    /** The last twelve months, which end with the present one. */
    public List<MonthCount> lastYear() {
        YearMonth first = YearMonth.from(site.today()).minusMonths(MONTHS - 1);
        JdbcClient.StatementSpec statement = jdbc.sql(IntStream.rangeClosed(0, MONTHS)
                .mapToObj(COUNTS_BEFORE::formatted)
                .collect(Collectors.joining(", ", "select ", EVER_ACTIVE)));
        for (int month = 0; month <= MONTHS; month++) {
            statement = statement.param(
                    "t" + month,
                    RowMappers.timestamp(site.startOf(first.plusMonths(month).atDay(1))));
        }
        return statement
                .query((row, index) -> {
                    List<MonthCount> months = new ArrayList<>();
                    for (int month = 0; month < MONTHS; month++) {
                        long joinedByItsEnd = row.getLong(2 * month + 3);
                        long leftByItsEnd = row.getLong(2 * month + 4);
                        months.add(new MonthCount(
                                first.plusMonths(month),
                                joinedByItsEnd - row.getLong(2 * month + 1),
                                leftByItsEnd - row.getLong(2 * month + 2),
                                joinedByItsEnd - leftByItsEnd));
                    }
                    return months;
                })
                .single();
    }

    /** One month, whose total is how many were active at its end. */
    public record MonthCount(YearMonth month, long joined, long left, long total) {}
}
