package blog.daybook.server;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;

/**
 * Keeps the heap close to what is in use. Java 17's serial collector runs a full collection before it grows the heap,
 * but Java 25's first lets garbage fill the heap up to its limit, and has no flag against that.
 */
@Component
class HeapTrimmer {

    private static final long LEAST_GROWTH = DataSize.ofMegabytes(12).toBytes();

    private final List<MemoryPoolMXBean> oldGeneration;

    /** The production command turns it on. */
    HeapTrimmer(@Value("${daybook.trim-heap:false}") boolean enabled) {
        oldGeneration = !enabled
                ? List.of()
                : ManagementFactory.getMemoryPoolMXBeans().stream()
                        .filter(pool -> pool.getName().equals("Tenured Gen"))
                        .toList();
    }

    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.SECONDS)
    void collectIfGrown() {
        for (MemoryPoolMXBean pool : oldGeneration) {
            long live = pool.getCollectionUsage().getUsed();
            if (pool.getUsage().getUsed() - live > Math.max(LEAST_GROWTH, live / 4)) {
                System.gc();
            }
        }
    }
}
