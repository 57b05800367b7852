package blog.daybook.statistics.counting;

import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.codec.digest.MurmurHash3;

/**
 * The visitors of one day, as a Bloom filter: it can say whether it has seen somebody, but cannot list anybody. Now and
 * then it takes a new visitor for a known one. It grows in steps, so that a small blog pays little for it.
 */
final class SeenVisitors {

    /** 32 KB, 256 KB and 4 MB. The last one never counts as full, and only grows less exact. */
    private static final List<Integer> BITS_BY_STEP = List.of(1 << 18, 1 << 21, 1 << 25);

    private static final int BITS_PER_ENTRY = 20;
    private static final int PROBES = 6;

    /** No post has this id. */
    private static final long WHOLE_BLOG = 0;

    /** It is never stored, so a visitor's hash says nothing about their hash on another day. */
    private final int salt = new SecureRandom().nextInt();

    private final List<BitSet> filters = new ArrayList<>();
    private int room;

    long hashOf(String network, String userAgent) {
        byte[] visitor = (network + ' ' + userAgent).getBytes(StandardCharsets.ISO_8859_1);
        return MurmurHash3.hash128x64(visitor, 0, visitor.length, salt)[0];
    }

    boolean isNewToBlog(long visitor) {
        return isNewToPost(visitor, WHOLE_BLOG);
    }

    /** It also remembers the visitor, so it is true at most once. */
    boolean isNewToPost(long visitor, long postId) {
        long entry = new SplittableRandom(visitor + postId).nextLong();
        for (BitSet filter : filters) {
            if (contains(filter, entry)) {
                return false;
            }
        }
        BitSet filter = filterWithRoom();
        for (int probe = 0; probe < PROBES; probe++) {
            filter.set(bitOf(entry, probe, filter));
        }
        return true;
    }

    long bytes() {
        return filters.stream().mapToLong(filter -> filter.size() / Byte.SIZE).sum();
    }

    private BitSet filterWithRoom() {
        if (room > 0) {
            room--;
        } else if (filters.size() < BITS_BY_STEP.size()) {
            int bits = BITS_BY_STEP.get(filters.size());
            filters.add(new BitSet(bits));
            room = bits / BITS_PER_ENTRY;
        }
        return filters.get(filters.size() - 1);
    }

    private static boolean contains(BitSet filter, long entry) {
        for (int probe = 0; probe < PROBES; probe++) {
            if (!filter.get(bitOf(entry, probe, filter))) {
                return false;
            }
        }
        return true;
    }

    /** The two halves of one hash give all the probes. */
    private static int bitOf(long entry, int probe, BitSet filter) {
        return ((int) entry + probe * ((int) (entry >>> Integer.SIZE) | 1)) & (filter.size() - 1);
    }
}
