package blog.daybook.site;

import blog.daybook.messages.Checks;
import blog.daybook.text.Text;
import java.time.DateTimeException;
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
    private final Checks checks;

    TypedDates(Site site, Checks checks) {
        this.site = site;
        this.checks = checks;
    }

    public Instant parse(String field, String typed) {
        String text = Text.line(typed).replaceFirst("(?<=-[0-9]{2}) ", "T").replace(" ", "");
        try {
            TemporalAccessor date = ISO.parseBest(text, OffsetDateTime::from, LocalDateTime::from, LocalDate::from);
            if (date instanceof LocalDateTime local) {
                return local.atZone(site.zone()).toInstant();
            }
            return date instanceof LocalDate day ? site.startOf(day) : Instant.from(date);
        } catch (DateTimeException e) {
            throw checks.refusal(field, "invalid.date");
        }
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
