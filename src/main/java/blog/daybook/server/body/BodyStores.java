package blog.daybook.server.body;

import blog.daybook.platform.DataFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Component;

/** Where bodies wait for slow clients, and how much room strangers and authors each get there. */
@Component
public class BodyStores {

    private static final int LARGEST_IN_MEMORY = 1024 * 1024;

    /** Any number of strangers may be sending at once, so little of what each sends stays in memory. */
    private static final int STRANGERS_REQUEST_IN_MEMORY = 8 * 1024;

    /** A body up to this size is not worth sharing or counting, since the system nearly always takes it at once. */
    private static final int SMALL = 16 * 1024;

    private final Budget memory = Budget.ofMegabytes(16);
    private final Budget strangersRequests = Budget.ofMegabytes(16);
    private final Budget strangersResponses = Budget.ofMegabytes(256);
    private final Budget authors;
    private final Map<String, Body> sharedByDigest = new ConcurrentHashMap<>();
    private final Path folder;

    BodyStores(DataFolder data) {
        this.folder = data.folder("uploads");
        // The limit shrinks as it is used, so authors' downloads never take more than half of the free space.
        this.authors = new Budget(folder.toFile()::getUsableSpace);
    }

    public BodyBuffer newRequestBuffer(boolean fromAuthor) {
        return fromAuthor
                ? new BodyBuffer(LARGEST_IN_MEMORY, folder, authors)
                : new BodyBuffer(STRANGERS_REQUEST_IN_MEMORY, folder, strangersRequests);
    }

    public BodyBuffer newResponseBuffer(boolean forAuthor) {
        return new BodyBuffer(LARGEST_IN_MEMORY, folder, forAuthor ? authors : strangersResponses);
    }

    /** Takes over a full buffer. However many clients wait for the same large body, it is kept once. */
    public Body keep(BodyBuffer buffer) throws IOException {
        if (buffer.length() <= SMALL) {
            buffer.trim();
            return new Body(buffer, () -> {});
        }
        String digest = buffer.digest();
        Body same = sharedByDigest.get(digest);
        if (same != null && same.retain()) {
            buffer.close();
            return same;
        }
        long inMemory = buffer.isInMemory() && memory.tryTake(buffer.length()) ? buffer.length() : 0;
        if (inMemory == 0) {
            buffer.moveToFile();
        }
        buffer.trim();
        Body body = new Body(buffer, () -> {
            sharedByDigest.computeIfPresent(digest, (key, shared) -> shared.isReleased() ? null : shared);
            memory.giveBack(inMemory);
        });
        sharedByDigest.put(digest, body);
        return body;
    }
}
