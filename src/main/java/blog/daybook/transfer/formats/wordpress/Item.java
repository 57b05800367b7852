package blog.daybook.transfer.formats.wordpress;

import blog.daybook.transfer.io.WrittenDate;
import blog.daybook.transfer.io.XmlElement;
import blog.daybook.transfer.model.Html;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** One {@code item} of an export: a post, a page, or any of the other things that WordPress stores as posts. */
record Item(XmlElement xml) {

    private static final long QUARTER_HOUR = Duration.ofMinutes(15).toSeconds();
    private static final long FURTHEST_ZONE = Duration.ofHours(14).toSeconds();

    String id() {
        return xml.text("wp:post_id");
    }

    String type() {
        String type = xml.text("wp:post_type").toLowerCase(Locale.ROOT);
        return type.isEmpty() ? (status().equals("static") ? "page" : "post") : type;
    }

    String status() {
        return xml.text("wp:status").toLowerCase(Locale.ROOT);
    }

    String title() {
        return Html.text(xml.text("title"));
    }

    String meta(String key) {
        return metas(key).findFirst().orElse("");
    }

    Stream<String> metas(String key) {
        return xml.all("wp:postmeta").stream()
                .filter(meta -> meta.text("wp:meta_key").equals(key))
                .map(meta -> meta.text("wp:meta_value"));
    }

    /** An export names no time zone, but the difference between a post's local and GMT dates gives the offset. */
    Optional<ZoneId> offset() {
        return WrittenDate.instant(xml.text("wp:post_date_gmt"), ZoneOffset.UTC)
                .flatMap(gmt -> WrittenDate.instant(xml.text("wp:post_date"), ZoneOffset.UTC)
                        .map(local -> Duration.between(gmt, local)))
                .map(ahead -> Math.round((double) ahead.toSeconds() / QUARTER_HOUR) * QUARTER_HOUR)
                .filter(seconds -> seconds != 0 && Math.abs(seconds) <= FURTHEST_ZONE)
                .map(seconds -> ZoneId.ofOffset("UTC", ZoneOffset.ofTotalSeconds(seconds.intValue())));
    }

    /** WordPress gives each date in GMT and in local time. Old posts and drafts have only zeros for the first. */
    static Optional<Instant> date(XmlElement holder, String field, ZoneId zone) {
        return WrittenDate.instant(holder.text(field + "_gmt"), ZoneOffset.UTC)
                .or(() -> WrittenDate.instant(holder.text(field), zone));
    }
}
