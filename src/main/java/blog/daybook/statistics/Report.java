package blog.daybook.statistics;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/** The figures of a range of days. The lists begin with the most views. */
public record Report(NavigableMap<LocalDate, Counts> days, List<TopPost> posts, List<TopReferrer> referrers) {

    public Counts total() {
        return days.values().stream().reduce(Counts.NONE, Counts::plus);
    }

    /** A post that has been unpublished may have no path. */
    public record TopPost(long id, String title, @Nullable String path, long views, long visitors) {}

    public record TopReferrer(String site, long views) {}
}
