package blog.daybook.statistics;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;

/** Days in the blog's zone, with both ends included. */
public record DayRange(LocalDate from, LocalDate to) {

    public static final int USUAL_DAYS = 30;

    public static DayRange endingOn(LocalDate last, int days) {
        return new DayRange(last.minusDays(days - 1L), last);
    }

    /** The two days may come in either order. */
    public static DayRange between(LocalDate one, LocalDate other) {
        return one.isAfter(other) ? new DayRange(other, one) : new DayRange(one, other);
    }

    public long length() {
        return ChronoUnit.DAYS.between(from, to) + 1;
    }

    boolean contains(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }

    Stream<LocalDate> days() {
        return from.datesUntil(to.plusDays(1));
    }
}
