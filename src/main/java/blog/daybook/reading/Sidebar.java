package blog.daybook.reading;

import static java.util.Objects.requireNonNull;

import blog.daybook.calendar.MonthCalendar;
import blog.daybook.calendar.MonthCalendar.Step;
import blog.daybook.messages.Messages;
import blog.daybook.posts.queries.PublicDays;
import blog.daybook.posts.queries.PublicTags;
import blog.daybook.site.Addresses;
import blog.daybook.site.Site;
import blog.daybook.views.Dates;
import blog.daybook.views.Link;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Component;

/** The side column: the calendar and the most used tags. */
@Component
public class Sidebar {

    private static final int TAGS_SHOWN = 20;
    private static final Map<Step, String> SIGNS =
            Map.of(Step.YEAR_BACK, "«", Step.PREVIOUS, "‹", Step.NEXT, "›", Step.YEAR_FORWARD, "»");

    private final PublicDays days;
    private final PublicTags tags;
    private final Site site;
    private final Addresses addresses;
    private final Dates dates;
    private final Messages messages;
    private final SharedFragments fragments;

    Sidebar(
            PublicDays days,
            PublicTags tags,
            Site site,
            Addresses addresses,
            Dates dates,
            Messages messages,
            SharedFragments fragments) {
        this.days = days;
        this.tags = tags;
        this.site = site;
        this.addresses = addresses;
        this.dates = dates;
        this.messages = messages;
        this.fragments = fragments;
    }

    public String thisMonth() {
        return showing(YearMonth.from(site.today()));
    }

    /** The column's HTML. */
    public String showing(YearMonth month) {
        LocalDate today = site.today();
        return fragments.html(
                "sidebar", List.of(month, today), () -> model(month, today, LocaleContextHolder.getLocale()));
    }

    private Map<String, Object> model(YearMonth month, LocalDate today, Locale language) {
        List<Link> tagLinks = tags.all().stream()
                .limit(TAGS_SHOWN)
                .map(used ->
                        new Link(used.tag().name(), addresses.local(used.tag().path())))
                .toList();
        return Map.of(
                "calendar", view(MonthCalendar.of(month, days.all(), today, language), language), "tags", tagLinks);
    }

    private CalendarView view(MonthCalendar calendar, Locale language) {
        return new CalendarView(
                new Link(
                        dates.month(calendar.month()),
                        calendar.hasPosts() ? addresses.local(Addresses.pathOf(calendar.month())) : ""),
                calendar.weekdays().stream()
                        .map(day -> new CalendarView.Weekday(
                                day.getDisplayName(TextStyle.NARROW_STANDALONE, language),
                                day.getDisplayName(TextStyle.FULL_STANDALONE, language)))
                        .toList(),
                calendar.weeks().stream()
                        .map(week -> week.stream().map(this::cell).toList())
                        .toList(),
                Arrays.stream(Step.values())
                        .map(step -> stepLink(step, calendar.steps().get(step)))
                        .toList());
    }

    private CalendarView.Cell cell(MonthCalendar.Day day) {
        if (!day.inMonth()) {
            return new CalendarView.Cell("", null, false, null);
        }
        String classes = ((day.isFilled() ? "filled " : "") + (day.today() ? "today" : "")).strip();
        Link link = day.isFilled()
                ? new Link(
                        messages.get("calendar.day", dates.day(day.date()), day.posts()),
                        addresses.local(Addresses.pathOf(day.date())))
                : null;
        return new CalendarView.Cell(
                String.valueOf(day.date().getDayOfMonth()), classes.isEmpty() ? null : classes, day.today(), link);
    }

    private CalendarView.StepLink stepLink(Step step, @Nullable YearMonth target) {
        String sign = requireNonNull(SIGNS.get(step));
        if (target == null) {
            return new CalendarView.StepLink(sign, "", "");
        }
        String label = messages.get("calendar." + step.name().toLowerCase(Locale.ROOT), dates.month(target));
        return new CalendarView.StepLink(sign, label, addresses.local(Addresses.pathOf(target)));
    }
}
