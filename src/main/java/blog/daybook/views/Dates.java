package blog.daybook.views;

import blog.daybook.messages.Messages;
import blog.daybook.site.Site;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Component;

/** Dates in the blog's zone and the request's language. */
@Component
public class Dates {

    private final Site site;
    private final Messages messages;
    private final Map<Locale, DateTimeFormatter> dayFormats = new ConcurrentHashMap<>();

    Dates(Site site, Messages messages) {
        this.site = site;
        this.messages = messages;
    }

    public String day(Instant instant) {
        return day(site.dayOf(instant));
    }

    public String day(LocalDate day) {
        return dayFormats
                .computeIfAbsent(LocaleContextHolder.getLocale(), Dates::dayFormatOf)
                .format(day);
    }

    /** A formatter of a style, and not of a pattern, looks its pattern up again for every date. */
    private static DateTimeFormatter dayFormatOf(Locale language) {
        return DateTimeFormatter.ofPattern(
                DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                        FormatStyle.LONG, null, IsoChronology.INSTANCE, language),
                language);
    }

    public String moment(Instant instant) {
        return DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                .withLocale(LocaleContextHolder.getLocale())
                .format(instant.atZone(site.zone()));
    }

    public String month(YearMonth month) {
        return messages.get(
                "date.month",
                monthName(month, TextStyle.FULL_STANDALONE),
                String.valueOf(month.getYear()),
                month.getMonthValue());
    }

    public String monthName(YearMonth month, TextStyle style) {
        return month.getMonth().getDisplayName(style, LocaleContextHolder.getLocale());
    }

    /** For {@code datetime} attributes. */
    public String iso(Instant instant) {
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                instant.truncatedTo(ChronoUnit.SECONDS).atZone(site.zone()));
    }
}
