package blog.daybook.transfer.io;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.text.Text;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date parsed from any of the spellings that people and programs use. An ambiguous date is refused.
 *
 * @param zone null if the text names none
 */
public record WrittenDate(LocalDateTime local, @Nullable ZoneId zone) {

    private static final Pattern EPOCH = Pattern.compile("([0-9]{9,10})([0-9]{3})?");
    private static final Pattern COMPACT =
            Pattern.compile("^(\\d{4})(\\d\\d)(\\d\\d)(?:[t _-]?(\\d\\d)(\\d\\d)(\\d\\d)?)?(?![\\d])");
    private static final Pattern TIME = Pattern.compile(
            "(上午|下午|午前|午後|오전|오후)? ?(?<!\\d)(\\d{1,2})[:时時点h](\\d{1,2})分?(?::?(\\d{1,2})(?:[.,](\\d{1,9})\\d*)?秒?)? ?(?:([ap])\\.?m\\b\\.?)?");
    private static final Pattern OFFSET = Pattern.compile("([+-])(\\d{1,2}?):?(\\d\\d)?(?![\\d:])");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(?<!\\d)(\\d{4}) ?[-/._年년 ] ?(\\d{1,2}) ?[-/._月월 ] ?(\\d{1,2})(?!\\d)");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(?<!\\d)(\\d{1,2})([-/.]) ?(\\d{1,2})[-/.] ?(\\d{4})(?!\\d)");
    private static final Pattern WORD = Pattern.compile("\\p{L}+(?:/[\\p{L}_]+)?");
    private static final Pattern YEAR = Pattern.compile("(?<![\\d+])\\d{4}(?!\\d)");
    private static final Pattern DAY = Pattern.compile("(?<!\\d)\\d{1,2}(?!\\d)");
    private static final Map<String, Integer> MONTHS = monthNames();
    private static final Map<String, Integer> ZONES = Map.ofEntries(
            Map.entry("z", 0),
            Map.entry("utc", 0),
            Map.entry("ut", 0),
            Map.entry("gmt", 0),
            Map.entry("bst", 1),
            Map.entry("cet", 1),
            Map.entry("cest", 2),
            Map.entry("eet", 2),
            Map.entry("eest", 3),
            Map.entry("hkt", 8),
            Map.entry("jst", 9),
            Map.entry("kst", 9),
            Map.entry("edt", -4),
            Map.entry("est", -5),
            Map.entry("cdt", -5),
            Map.entry("mdt", -6),
            Map.entry("mst", -7),
            Map.entry("pdt", -7),
            Map.entry("pst", -8));

    public static Optional<WrittenDate> parse(String written) {
        String text = Text.key(written).replace('\u2212', '-');
        Matcher epoch = EPOCH.matcher(text);
        if (epoch.matches() && !text.matches("20[0-2]\\d[01]\\d[0-3]\\d[0-2]\\d")) {
            Instant instant =
                    Instant.ofEpochSecond(Long.parseLong(epoch.group(1))).plusMillis(number(epoch.group(2)));
            return Optional.of(new WrittenDate(LocalDateTime.ofInstant(instant, ZoneOffset.UTC), ZoneOffset.UTC));
        }
        try {
            return parseSpelled(COMPACT.matcher(text).replaceFirst(WrittenDate::spelledOut));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    public static Optional<Instant> instant(String written, ZoneId unlessStated) {
        return parse(written).map(date -> date.in(unlessStated));
    }

    public Instant in(ZoneId unlessStated) {
        return local.atZone(requireNonNullElse(zone, unlessStated)).toInstant();
    }

    private static String spelledOut(MatchResult compact) {
        return "$1-$2-$3" + (compact.group(4) == null ? "" : " $4:$5") + (compact.group(6) == null ? "" : ":$6");
    }

    private static Optional<WrittenDate> parseSpelled(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.find()) {
            return day(text).map(day -> new WrittenDate(day.atStartOfDay(), null));
        }
        String before = text.substring(0, time.start());
        String after = text.substring(time.end());
        Optional<LocalDate> day = day(before);
        boolean dayComesFirst = day.isPresent() || DAY.matcher(before).find();
        ZoneId zone = zone(after, dayComesFirst);
        return day.or(() -> day(
                        before + " " + (dayComesFirst ? OFFSET.matcher(after).replaceFirst("") : after)))
                .map(found -> new WrittenDate(found.atTime(timeOf(time)), zone));
    }

    private static LocalTime timeOf(MatchResult time) {
        String half = requireNonNullElse(time.group(1), requireNonNullElse(time.group(6), ""));
        int hour = number(time.group(2));
        if (!half.isEmpty() && hour <= 12) {
            hour = hour % 12 + (half.matches("p|下午|午後|오후") ? 12 : 0);
        }
        int nanos = number((requireNonNullElse(time.group(5), "") + "000000000").substring(0, 9));
        return LocalTime.of(hour, number(time.group(3)), number(time.group(4)), nanos);
    }

    private static @Nullable ZoneId zone(String afterTime, boolean mayHoldOffset) {
        Matcher offset = OFFSET.matcher(afterTime);
        if (mayHoldOffset && offset.find()) {
            int sign = offset.group(1).equals("-") ? -1 : 1;
            return ZoneOffset.ofHoursMinutes(sign * number(offset.group(2)), sign * number(offset.group(3)));
        }
        return words(afterTime).flatMap(WrittenDate::zoneNamed).findFirst().orElse(null);
    }

    private static Stream<ZoneId> zoneNamed(String word) {
        if (word.contains("/")) {
            return ZoneId.getAvailableZoneIds().stream()
                    .filter(word::equalsIgnoreCase)
                    .map(ZoneId::of);
        }
        return Stream.ofNullable(ZONES.get(word)).map(ZoneOffset::ofHours);
    }

    private static Optional<LocalDate> day(String text) {
        Matcher first = YEAR_FIRST.matcher(text);
        if (first.find()) {
            return dayOf(number(first.group(1)), number(first.group(2)), number(first.group(3)));
        }
        Matcher last = YEAR_LAST.matcher(text);
        if (last.find()) {
            int one = number(last.group(1));
            int other = number(last.group(3));
            if (last.group(2).equals(".") || one > 12 || one == other) {
                return dayOf(number(last.group(4)), other, one);
            }
            return other > 12 ? dayOf(number(last.group(4)), one, other) : Optional.empty();
        }
        Matcher year = YEAR.matcher(text);
        Matcher day = DAY.matcher(text);
        // The last month name wins, because a weekday comes first, and the Spanish "mar" (Tuesday) looks like March.
        return words(text)
                .map(MONTHS::get)
                .filter(Objects::nonNull)
                .reduce((earlier, later) -> later)
                .filter(month -> year.find() && day.find())
                .flatMap(month -> dayOf(number(year.group()), month, number(day.group())));
    }

    /** Programs write "no date" as the year 0 or 1. */
    private static Optional<LocalDate> dayOf(int year, int month, int day) {
        return year <= 1000 || year >= 9999 ? Optional.empty() : Optional.of(LocalDate.of(year, month, day));
    }

    private static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group);
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static Map<String, Integer> monthNames() {
        Map<String, Integer> names = new HashMap<>(Map.of("sept", 9));
        for (String language : List.of("en", "de", "fr", "es", "it", "pt", "nl", "ru")) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.FULL_STANDALONE)) {
                    names.putIfAbsent(
                            Text.key(month.getDisplayName(style, Locale.forLanguageTag(language)))
                                    .replace(".", ""),
                            month.getValue());
                }
            }
        }
        return Map.copyOf(names);
    }
}
