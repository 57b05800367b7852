package blog.daybook.newsletter.web;

import blog.daybook.newsletter.subscribers.SubscriberHistory;
import blog.daybook.views.Dates;
import java.text.NumberFormat;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import org.springframework.stereotype.Component;

/** Turns the number of subscribers in each month into bars. */
@Component
class SubscriberChart {

    private final SubscriberHistory history;
    private final Dates dates;

    SubscriberChart(SubscriberHistory history, Dates dates) {
        this.history = history;
        this.dates = dates;
    }

    List<Bar> bars() {
        List<SubscriberHistory.MonthCount> months = history.lastYear();
        double highest = Math.max(
                1,
                months.stream()
                        .mapToLong(SubscriberHistory.MonthCount::total)
                        .max()
                        .orElse(0));
        // German has no short form for thousands, and twelve long numbers would not fit on a phone.
        NumberFormat compact = NumberFormat.getCompactNumberInstance(Locale.ENGLISH, NumberFormat.Style.SHORT);
        return months.stream()
                .map(count -> new Bar(
                        count,
                        dates.monthName(count.month(), TextStyle.SHORT_STANDALONE),
                        count.total() < 10_000 ? String.valueOf(count.total()) : compact.format(count.total()),
                        String.format(Locale.ROOT, "%.3f", count.total() / highest)))
                .toList();
    }

    /** One month, whose share is its height from 0 to 1. */
    public record Bar(SubscriberHistory.MonthCount count, String label, String figure, String share) {}
}
