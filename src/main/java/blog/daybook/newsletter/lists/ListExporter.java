package blog.daybook.newsletter.lists;

import blog.daybook.newsletter.subscribers.Subscriber;
import blog.daybook.newsletter.subscribers.SubscriberAdministration;
import java.io.OutputStream;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.SequenceWriter;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.dataformat.csv.CsvMapper;
import tools.jackson.dataformat.csv.CsvSchema;
import tools.jackson.dataformat.csv.CsvWriteFeature;

/** Writes every subscriber as CSV, with the status, so that an import brings the list back as it was. */
@Service
public class ListExporter {

    private static final List<String> HEADER =
            List.of("email", "status", "source", "created_at", "consented_at", "stopped_at");

    /** An address may begin like a formula. One that begins with an apostrophe needs another, as an import drops one. */
    private static final Pattern NEEDS_APOSTROPHE = Pattern.compile("^(?=[=+@'\\s-])");

    private final SubscriberAdministration subscribers;

    ListExporter(SubscriberAdministration subscribers) {
        this.subscribers = subscribers;
    }

    /** Returns the number of subscribers, and leaves the stream open. */
    public long writeTo(OutputStream out) {
        CsvMapper csv = CsvMapper.builder()
                .enable(CsvWriteFeature.STRICT_CHECK_FOR_QUOTING)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .build();
        AtomicLong count = new AtomicLong();
        try (SequenceWriter rows =
                csv.writer(CsvSchema.emptySchema().withLineSeparator("\r\n")).writeValues(out)) {
            rows.write(HEADER);
            subscribers.forEach(subscriber -> {
                rows.write(cellsOf(subscriber));
                count.incrementAndGet();
            });
        }
        return count.get();
    }

    private static List<String> cellsOf(Subscriber subscriber) {
        return List.of(
                NEEDS_APOSTROPHE.matcher(subscriber.email()).replaceFirst("'"),
                subscriber.status().key(),
                subscriber.source().key(),
                cellOf(subscriber.createdAt()),
                cellOf(subscriber.consentedAt()),
                cellOf(subscriber.stoppedAt()));
    }

    private static String cellOf(@Nullable Instant time) {
        return time == null ? "" : time.truncatedTo(ChronoUnit.SECONDS).toString();
    }
}
