package blog.daybook.statistics;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** Makes reports from the stored totals and from what this node has not yet stored. It writes nothing. */
@Service
public class Reports {

    private static final int TOP = 25;

    /** A longer range, such as "since 1970", shows only the days from its first count to its last. */
    private static final int MOST_DAYS_SHOWN_WHOLE = 366;

    private final StatisticsQueries queries;
    private final UnsavedCounts unsaved;

    Reports(StatisticsQueries queries, UnsavedCounts unsaved) {
        this.queries = queries;
        this.unsaved = unsaved;
    }

    public Report of(DayRange range, Scope scope) {
        return unsaved.readWith(counts -> {
            Sums sums = new Sums(
                    queries.byDay(range, scope), queries.byPost(range, scope), queries.byReferrer(range, scope));
            addUnsaved(sums, counts, range, scope);
            return new Report(withEmptyDays(sums.days(), range), topPosts(sums.posts()), topSites(sums.sites()));
        });
    }

    /** The days alone, which cost much less to read than the lists. */
    public Report withoutLists(DayRange range, Scope scope) {
        return unsaved.readWith(counts -> {
            Sums sums = new Sums(queries.byDay(range, scope), new HashMap<>(), new HashMap<>());
            addUnsaved(sums, counts, range, scope);
            return new Report(withEmptyDays(sums.days(), range), List.of(), List.of());
        });
    }

    private void addUnsaved(Sums sums, Map<LocalDate, DayCounts> days, DayRange range, Scope scope) {
        days.forEach((day, counts) -> {
            if (range.contains(day)) {
                Set<Long> posts = queries.postsAmong(counts.posts().keySet(), scope);
                sums.add(day, counts, posts, scope);
            }
        });
    }

    private static NavigableMap<LocalDate, Counts> withEmptyDays(Map<LocalDate, Counts> counted, DayRange range) {
        NavigableMap<LocalDate, Counts> days = new TreeMap<>(counted);
        DayRange shown = range;
        if (range.length() > MOST_DAYS_SHOWN_WHOLE) {
            shown = days.isEmpty() ? DayRange.endingOn(range.to(), 1) : new DayRange(days.firstKey(), days.lastKey());
        }
        shown.days().forEach(day -> days.putIfAbsent(day, Counts.NONE));
        return days;
    }

    private List<Report.TopPost> topPosts(Map<Long, Counts> posts) {
        return top(posts, Comparator.comparingLong(Counts::views))
                .flatMap(post -> queries.describe(post.getKey(), post.getValue()).stream())
                .toList();
    }

    private static List<Report.TopReferrer> topSites(Map<String, Long> sites) {
        return top(sites, Long::compare)
                .map(site -> new Report.TopReferrer(site.getKey(), site.getValue()))
                .toList();
    }

    private static <K extends Comparable<K>, V> Stream<Map.Entry<K, V>> top(Map<K, V> all, Comparator<V> byViews) {
        return all.entrySet().stream()
                .sorted(Map.Entry.<K, V>comparingByValue(byViews.reversed()).thenComparing(Map.Entry.comparingByKey()))
                .limit(TOP);
    }

    private record Sums(Map<LocalDate, Counts> days, Map<Long, Counts> posts, Map<String, Long> sites) {

        void add(LocalDate day, DayCounts counts, Set<Long> postsInScope, Scope scope) {
            Map<Long, Counts> inScope = new HashMap<>(counts.posts());
            inScope.keySet().retainAll(postsInScope);
            inScope.forEach((id, post) -> posts.merge(id, post, Counts::plus));
            if (scope.isBlog()) {
                days.merge(day, counts.blog(), Counts::plus);
                counts.referrers().forEach((site, views) -> sites.merge(site, views, Long::sum));
                return;
            }
            inScope.values().forEach(post -> days.merge(day, post, Counts::plus));
            counts.postReferrers().forEach((referrer, views) -> {
                if (postsInScope.contains(referrer.postId())) {
                    sites.merge(referrer.site(), views, Long::sum);
                }
            });
        }
    }
}
