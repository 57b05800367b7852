package blog.daybook.statistics.web;

import blog.daybook.messages.Checks;
import blog.daybook.messages.InvalidInput;
import blog.daybook.statistics.DayRange;
import blog.daybook.text.Text;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The days that were asked for. Without an end the range ends today, and without a start it has the usual length. */
record RangeForm(@Nullable String from, @Nullable String to) {

    /** Stored days are compared as text, which is right for years of four digits. */
    private static final DateTimeFormatter DAY = new DateTimeFormatterBuilder()
            .appendValue(ChronoField.YEAR, 4)
            .appendPattern("-M-d")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    static RangeForm of(DayRange range) {
        return new RangeForm(range.from().toString(), range.to().toString());
    }

    /** Throws {@link InvalidInput} for a day that cannot be read. */
    DayRange toRange(LocalDate today, Checks checks) {
        LocalDate last = read("to", to, checks).orElse(today);
        return read("from", from, checks)
                .map(first -> DayRange.between(first, last))
                .orElseGet(() -> DayRange.endingOn(last, DayRange.USUAL_DAYS));
    }

    private static Optional<LocalDate> read(String field, @Nullable String typed, Checks checks) {
        try {
            return Optional.of(Text.line(typed))
                    .filter(text -> !text.isEmpty())
                    .map(text -> LocalDate.parse(text, DAY));
        } catch (DateTimeParseException e) {
            throw checks.refusal(field, "statistics.invalid.day");
        }
    }
}
