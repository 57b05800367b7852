package blog.daybook.reading;

import blog.daybook.views.Link;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The calendar as its template gets it.
 *
 * @param caption the month's name; its url is empty if the month has no posts
 */
public record CalendarView(Link caption, List<Weekday> weekdays, List<List<Cell>> weeks, List<StepLink> steps) {

    public record Weekday(String letter, String name) {}

    /** A day. Its number is empty outside the month, and its link null without posts. */
    public record Cell(
            String number,
            @Nullable String classes,
            boolean today,
            @Nullable Link link) {}

    /** The url is empty where there is nothing to step to. */
    public record StepLink(String sign, String label, String url) {}
}
