package blog.daybook.transfer.formats.markdown.rules;

import blog.daybook.posts.Kind;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.model.OldAddress;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Fills in a pattern of addresses, such as {@code /:year/:slug/}, for one file.
 *
 * @param own gives the placeholders that the generator fills in its own way
 */
public record Permalink(PostFile file, ZoneId zone, BiFunction<String, ZonedDateTime, Optional<String>> own) {

    private static final Pattern PLACEHOLDER =
            Pattern.compile(":([a-z]+(?:_[a-z]+)*(?:\\[[^\\]/]*+])?|2006|0?[126](?!\\d)|Jan(?:uary)?)");
    private static final Map<String, String> DATE_FORMATS = Map.ofEntries(
            Map.entry("year", "uuuu"),
            Map.entry("2006", "uuuu"),
            Map.entry("short_year", "uu"),
            Map.entry("06", "uu"),
            Map.entry("month", "MM"),
            Map.entry("01", "MM"),
            Map.entry("i_month", "M"),
            Map.entry("1", "M"),
            Map.entry("short_month", "MMM"),
            Map.entry("Jan", "MMM"),
            Map.entry("long_month", "MMMM"),
            Map.entry("monthname", "MMMM"),
            Map.entry("January", "MMMM"),
            Map.entry("day", "dd"),
            Map.entry("02", "dd"),
            Map.entry("i_day", "d"),
            Map.entry("2", "d"),
            Map.entry("y_day", "DDD"),
            Map.entry("yearday", "D"),
            Map.entry("short_day", "EEE"),
            Map.entry("long_day", "EEEE"),
            Map.entry("weekdayname", "EEEE"),
            Map.entry("hour", "HH"),
            Map.entry("minute", "mm"),
            Map.entry("second", "ss"));
    private static final Pattern STRFTIME = Pattern.compile("%-?[a-zA-Z]");
    private static final Map<String, String> STRFTIME_PLACEHOLDERS = Map.ofEntries(
            Map.entry("%Y", ":year"),
            Map.entry("%y", ":short_year"),
            Map.entry("%m", ":month"),
            Map.entry("%-m", ":i_month"),
            Map.entry("%b", ":short_month"),
            Map.entry("%B", ":long_month"),
            Map.entry("%d", ":day"),
            Map.entry("%-d", ":i_day"),
            Map.entry("%j", ":y_day"),
            Map.entry("%H", ":hour"),
            Map.entry("%M", ":minute"),
            Map.entry("%S", ":second"));

    /**
     * The generator's time zone is uncertain, so this returns an address for each day that it may have used. It returns
     * none if the pattern needs a date and the file has none.
     */
    public List<String> expand(String pattern) {
        boolean dated =
                PLACEHOLDER.matcher(pattern).results().anyMatch(name -> DATE_FORMATS.containsKey(name.group(1)));
        List<ZonedDateTime> dates = Stream.concat(
                        file.date().stream()
                                .flatMap(date -> Stream.of(
                                        date.local().atZone(zone), date.in(zone).atZone(zone))),
                        file.dateInName().stream().map(date -> date.local().atZone(zone)))
                .toList();
        return (dates.isEmpty() && !dated ? Stream.of(Instant.EPOCH.atZone(zone)) : dates.stream())
                .map(date -> PLACEHOLDER
                        .matcher(pattern)
                        .replaceAll(name -> Matcher.quoteReplacement(valueOf(name.group(1), date))))
                .map(address -> address.contains("://") ? address : ("/" + address).replaceAll("/{2,}", "/"))
                .flatMap(address -> Stream.of(address.replace(' ', '-'), address))
                .distinct()
                .toList();
    }

    /** The addresses that generators commonly give to such a file. They count only where nothing else claims them. */
    public List<String> guesses(Kind kind) {
        List<String> patterns = new ArrayList<>(List.of(":slug.html", ":slug/"));
        if (kind == Kind.POST) {
            patterns.addAll(List.of(
                    ":categories/:year/:month/:day/:title.html", ":categories/:year/:month/:day/:title/",
                    ":year/:month/:day/:title.html", ":year/:month/:day/:title/"));
        }
        String other = kind == Kind.PAGE
                ? file.route() + ".html"
                : file.folders().replaceAll("_posts/|_drafts/", "") + file.undatedStem() + "/";
        return Stream.concat(
                        Stream.of(byFolders(), literal("/" + other)),
                        patterns.stream().flatMap(pattern -> expand(pattern).stream()))
                .distinct()
                .toList();
    }

    /** The address that the file's folders and its slug or name spell. */
    public String byFolders() {
        String last = file.fields().get("slug").exists() ? file.slug() : file.stem();
        return literal("/" + file.folders() + last + "/").replace(' ', '-');
    }

    /** Escapes the characters of a file's name that mean something else in an address. */
    public static String literal(String name) {
        return name.replace("?", "%3F").replace("#", "%23");
    }

    public static String rooted(String address) {
        return OldAddress.of(address).isRelative() ? "/" + address : address;
    }

    /** Turns a date format such as {@code %Y/%m} into a pattern. */
    public static String ofStrftime(String format) {
        return STRFTIME.matcher(format)
                .replaceAll(code -> STRFTIME_PLACEHOLDERS.getOrDefault(code.group(), code.group()));
    }

    /** Adds the other spelling of a folder's address, which ends in {@code index.html}, or removes it. */
    public static List<String> withoutIndexFile(List<String> addresses) {
        return addresses.stream()
                .flatMap(address -> Stream.of(address.replaceFirst("/index\\.html$", "/"), address))
                .distinct()
                .toList();
    }

    private String valueOf(String placeholder, ZonedDateTime date) {
        String format = DATE_FORMATS.get(placeholder);
        if (format != null) {
            return DateTimeFormatter.ofPattern(format, Locale.ENGLISH).format(date);
        }
        return literal(own.apply(placeholder, date).orElseGet(() -> switch (placeholder) {
            case "title", "slug", "name" -> file.slug();
            case "filename" -> file.stem();
            case "path" -> file.route();
            case "section" -> file.section();
            case "sections" -> file.folders();
            case "categories", "category" ->
                String.join("/", file.fields().get("categories", "category").texts());
            case "output_ext" -> ".html";
            default -> file.fields().get(placeholder).exists() ? file.fields().text(placeholder) : file.slug();
        }));
    }
}
