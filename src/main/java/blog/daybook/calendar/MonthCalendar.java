package blog.daybook.calendar;

import com.ibm.icu.util.ULocale;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.time.temporal.WeekFields;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;

/**
 * One month as the side column shows it.
 *
 * @param weeks rows of seven days, starting on the language's first day of the week
 * @param steps the months to step to, each of which has posts
 */
public record MonthCalendar(
        YearMonth month, List<DayOfWeek> weekdays, List<List<Day>> weeks, Map<Step, YearMonth> steps) {

    public static MonthCalendar of(
            YearMonth month, NavigableMap<LocalDate, Integer> postsByDay, LocalDate today, Locale language) {
        DayOfWeek first = firstDayOfWeek(language);
        List<List<Day>> weeks = month.atDay(1)
                .with(TemporalAdjusters.previousOrSame(first))
                .datesUntil(month.plusMonths(1).atDay(1), Period.ofWeeks(1))
                .map(start -> start.datesUntil(start.plusWeeks(1))
                        .map(date -> new Day(
                                date,
                                date.getMonth() == month.getMonth(),
                                postsByDay.getOrDefault(date, 0),
                                date.equals(today)))
                        .toList())
                .toList();
        return new MonthCalendar(
                month, IntStream.range(0, 7).mapToObj(first::plus).toList(), weeks, steps(month, postsByDay));
    }

    /** The JDK knows the first day by country only, and would start a plain "de" week on Sunday. */
    private static DayOfWeek firstDayOfWeek(Locale language) {
        return WeekFields.of(
                        ULocale.addLikelySubtags(ULocale.forLocale(language)).toLocale())
                .getFirstDayOfWeek();
    }

    private static Map<Step, YearMonth> steps(YearMonth month, NavigableMap<LocalDate, Integer> postsByDay) {
        Map<Step, YearMonth> steps = new EnumMap<>(Step.class);
        for (Step step : Step.values()) {
            YearMonth aimedAt = month.plusMonths(step.months);
            LocalDate found = step.months < 0
                    ? postsByDay.floorKey(aimedAt.atEndOfMonth())
                    : postsByDay.ceilingKey(aimedAt.atDay(1));
            if (found != null) {
                steps.put(step, YearMonth.from(found));
            }
        }
        return steps;
    }

    public boolean hasPosts() {
        return weeks.stream().flatMap(List::stream).anyMatch(Day::isFilled);
    }

    public record Day(LocalDate date, boolean inMonth, int posts, boolean today) {

        public boolean isFilled() {
            return inMonth && posts > 0;
        }
    }

    /** A step moves at least this many months, and continues to the nearest month that has posts. */
    public enum Step {
        YEAR_BACK(-12),
        PREVIOUS(-1),
        NEXT(1),
        YEAR_FORWARD(12);

        private final int months;

        Step(int months) {
            this.months = months;
        }
    }
}
