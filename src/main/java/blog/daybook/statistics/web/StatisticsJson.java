package blog.daybook.statistics.web;

import blog.daybook.site.Addresses;
import blog.daybook.statistics.Counts;
import blog.daybook.statistics.DayRange;
import blog.daybook.statistics.Report;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;

record StatisticsJson(
        LocalDate from,
        LocalDate to,
        long views,
        long visitors,
        long feedFetches,
        List<DayJson> days,
        List<TopPostJson> posts,
        List<Report.TopReferrer> referrers) {

    static StatisticsJson of(DayRange range, Report report, Addresses addresses) {
        Counts total = report.total();
        return new StatisticsJson(
                range.from(),
                range.to(),
                total.views(),
                total.visitors(),
                total.feedFetches(),
                report.days().entrySet().stream()
                        .map(day -> DayJson.of(day.getKey(), day.getValue()))
                        .toList(),
                report.posts().stream()
                        .map(post -> TopPostJson.of(post, addresses))
                        .toList(),
                report.referrers());
    }

    record DayJson(LocalDate day, long views, long visitors, long feedFetches) {

        static DayJson of(LocalDate day, Counts counts) {
            return new DayJson(day, counts.views(), counts.visitors(), counts.feedFetches());
        }
    }

    record TopPostJson(long id, String title, String url, long views, long visitors) {

        static TopPostJson of(Report.TopPost post, Addresses addresses) {
            String url = addresses.absolute(Objects.requireNonNullElse(post.path(), "/posts/" + post.id()));
            return new TopPostJson(post.id(), post.title(), url, post.views(), post.visitors());
        }
    }
}
