package blog.daybook.site;

import blog.daybook.text.Text;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads a date that somebody typed or a script sent. One without an offset is in the blog's zone. */
@Component
public class TypedDates {

    private static final DateTimeFormatter ISO = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .optionalStart()
            .appendLiteral('T')
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .optionalStart()
            .parseLenient()
            .appendOffset("+HH", "Z")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private final Site site;

    TypedDates(Site site) {
        this.site = site;
    }

    /** The text must have passed {@link TypedDate}. */
    public Instant parse(String typed) {
        TemporalAccessor date = read(typed);
        if (date instanceof LocalDateTime local) {
            return local.atZone(site.zone()).toInstant();
        }
        return date instanceof LocalDate day ? site.startOf(day) : Instant.from(date);
    }

    static TemporalAccessor read(String typed) {
        String text = Text.line(typed).replaceFirst("(?<=-[0-9]{2}) ", "T").replace(" ", "");
        return ISO.parseBest(text, OffsetDateTime::from, LocalDateTime::from, LocalDate::from);
    }

    /** As a {@code datetime-local} field holds it. */
    public String format(@Nullable Instant instant) {
        return instant == null
                ? ""
                : LocalDateTime.ofInstant(instant, site.zone())
                        .truncatedTo(ChronoUnit.MINUTES)
                        .toString();
    }
}
