package blog.daybook.server;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * How much the server works on at once.
 *
 * @param readerThreads how many readers' pages are built at once; 0 derives it from the cores and the heap
 * @param longestWait how long a request may wait for a thread before it gets 503
 */
@ConfigurationProperties("daybook")
record AdmissionProperties(
        @DefaultValue("0") int readerThreads,
        @DefaultValue("10s") Duration longestWait) {

    /** Building the largest page that the limits on a post allow takes about half of this. */
    private static final long HEAP_PER_THREAD = DataSize.ofMegabytes(60).toBytes();

    AdmissionProperties {
        if (readerThreads <= 0) {
            Runtime machine = Runtime.getRuntime();
            readerThreads =
                    (int) Math.max(2, Math.min(machine.availableProcessors(), machine.maxMemory() / HEAP_PER_THREAD));
        }
    }

    int threadsFor(RequestGroup group) {
        return switch (group) {
            case READERS -> readerThreads;
            case READER_FORMS, HEALTH, DOWNLOADS -> 2;
            case SIGN_INS -> 4;
            case FILES, INBOX, AUTHORS -> 8;
        };
    }
}
