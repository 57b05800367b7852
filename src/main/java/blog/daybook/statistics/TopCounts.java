package blog.daybook.statistics;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Counts keys of which there may be endlessly many. When it holds twice its limit, it forgets the rarer half. */
final class TopCounts<K> {

    private final int limit;
    private final Map<K, Long> counts = new HashMap<>();

    TopCounts(int limit) {
        this.limit = limit;
    }

    void add(K key, long count) {
        counts.merge(key, count, Long::sum);
        if (counts.size() >= 2 * limit) {
            counts.keySet().retainAll(top().keySet());
        }
    }

    void addAll(TopCounts<K> other) {
        other.counts.forEach(this::add);
    }

    /** The most frequent keys, up to the limit. */
    Map<K, Long> top() {
        return counts.entrySet().stream()
                .sorted(Map.Entry.<K, Long>comparingByValue().reversed())
                .limit(limit)
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
