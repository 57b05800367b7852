package blog.daybook.media.processing;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;

/**
 * Overwrites the boxes of an MP4 or QuickTime file in which phones record their location. All offsets stay the same, so
 * the file still plays.
 */
final class VideoLocationFilter {

    private static final int BOX_HEADER = 8;
    private static final int MAX_DEPTH = 2;
    private static final int MAX_BOXES = 10_000;
    private static final Set<String> CONTAINERS = Set.of("moov", "trak");

    /** User data, tags and XMP. */
    private static final Set<String> METADATA_BOXES = Set.of("udta", "meta", "uuid");

    private VideoLocationFilter() {}

    static void erase(Path movie) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(movie.toFile(), "rw")) {
            erase(file, 0, file.length(), 0);
        }
    }

    private static void erase(RandomAccessFile file, long from, long until, int depth) throws IOException {
        long at = from;
        for (int boxes = 0; boxes < MAX_BOXES && at + 2 * BOX_HEADER <= until; boxes++) {
            ByteBuffer header = ByteBuffer.allocate(2 * BOX_HEADER);
            file.seek(at);
            file.readFully(header.array());
            boolean isLong = header.getInt(0) == 1;
            long size = isLong ? header.getLong(BOX_HEADER) : Integer.toUnsignedLong(header.getInt(0));
            long content = at + (isLong ? 2 * BOX_HEADER : BOX_HEADER);
            if (size < content - at || size > until - at) {
                return;
            }
            String name = new String(header.array(), 4, 4, StandardCharsets.ISO_8859_1);
            if (METADATA_BOXES.contains(name)) {
                file.seek(at + 4);
                file.writeBytes("free");
                blank(file, content, at + size);
            } else if (CONTAINERS.contains(name) && depth < MAX_DEPTH) {
                erase(file, content, at + size, depth + 1);
            }
            at += size;
        }
    }

    private static void blank(RandomAccessFile file, long from, long until) throws IOException {
        byte[] zeros = new byte[8192];
        file.seek(from);
        for (long at = from; at < until; at += zeros.length) {
            file.write(zeros, 0, (int) Math.min(zeros.length, until - at));
        }
    }
}
