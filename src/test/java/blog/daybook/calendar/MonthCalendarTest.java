package blog.daybook.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class MonthCalendarTest {

    private static final LocalDate ORIGIN = LocalDate.of(1999, 1, 1);
    private static final List<Locale> LANGUAGES = Stream.of("en", "de", "zh-CN", "ar", "fr")
            .map(Locale::forLanguageTag)
            .toList();

    @Property(tries = 300, seed = "11")
    void theGridHoldsEachDayOnceUnderItsWeekday(
            @ForAll @IntRange(max = 4000) int months, @ForAll @IntRange(max = 4) int language) {
        YearMonth month = YearMonth.of(1800, 1).plusMonths(months);

        MonthCalendar calendar = MonthCalendar.of(month, new TreeMap<>(), ORIGIN, LANGUAGES.get(language));

        assertThat(calendar.weeks()).allSatisfy(week -> {
            assertThat(week.stream().map(day -> day.date().getDayOfWeek())).isEqualTo(calendar.weekdays());
            assertThat(week).anyMatch(MonthCalendar.Day::inMonth);
        });
        assertThat(calendar.weeks().stream()
                        .flatMap(List::stream)
                        .filter(MonthCalendar.Day::inMonth)
                        .map(MonthCalendar.Day::date))
                .isEqualTo(
                        month.atDay(1).datesUntil(month.plusMonths(1).atDay(1)).toList());
    }

    @Property(tries = 300, seed = "12")
    void steppingForwardVisitsExactlyTheMonthsWithPosts(
            @ForAll @Size(max = 20) List<@IntRange(max = 2000) Integer> offsets) {
        NavigableMap<LocalDate, Integer> days = new TreeMap<>();
        offsets.forEach(offset -> days.put(ORIGIN.plusDays(offset), 1));

        List<YearMonth> visited = Stream.iterate(
                        YearMonth.of(1998, 12),
                        Objects::nonNull,
                        month -> MonthCalendar.of(month, days, ORIGIN, Locale.ENGLISH)
                                .steps()
                                .get(MonthCalendar.Step.NEXT))
                .skip(1)
                .toList();

        assertThat(visited)
                .isEqualTo(
                        days.keySet().stream().map(YearMonth::from).distinct().toList());
    }
}
