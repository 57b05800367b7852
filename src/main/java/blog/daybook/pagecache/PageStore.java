package blog.daybook.pagecache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Component;

/** The kept pages, bounded in bytes, and the renderings that are under way. */
@Component
@ConditionalOnWebApplication
class PageStore {

    private final Freshness freshness;
    private final Cache<PageKey, Entry> entries;
    private final Map<PageKey, CompletableFuture<Boolean>> renderings = new ConcurrentHashMap<>();

    PageStore(Freshness freshness, PageCacheProperties properties) {
        this.freshness = freshness;
        this.entries = Caffeine.newBuilder()
                .maximumWeight(properties.pageCacheSize().toBytes())
                .weigher((PageKey key, Entry entry) -> entry.page().weight())
                .executor(Runnable::run)
                .build();
    }

    /**
     * The current page, from memory or from a rendering that another request has begun. If there is neither, this
     * request renders, which sends the page too, and the result is null.
     */
    @Nullable
    FinishedPage findOrRender(PageKey key, Rendering rendering) throws IOException, ServletException {
        long arrival = freshness.tick();
        while (true) {
            Entry entry = entries.getIfPresent(key);
            if (entry != null && freshness.isCurrent(entry.stamp(), entry.shownComments(), arrival)) {
                return entry.page();
            }
            CompletableFuture<Boolean> mine = new CompletableFuture<>();
            CompletableFuture<Boolean> running = renderings.putIfAbsent(key, mine);
            if (running == null) {
                lead(key, mine, rendering);
                return null;
            }
            if (!running.join()) {
                rendering.render(unkept -> {});
                return null;
            }
        }
    }

    /** Lets the others go as soon as the page is kept, before it is sent to what may be a slow reader. */
    private void lead(PageKey key, CompletableFuture<Boolean> mine, Rendering rendering)
            throws IOException, ServletException {
        try {
            rendering.render(entry -> {
                entries.put(key, entry);
                renderings.remove(key, mine);
                mine.complete(true);
            });
        } finally {
            renderings.remove(key, mine);
            mine.complete(false);
        }
    }

    @FunctionalInterface
    interface Rendering {

        /** Renders and sends a page, and hands it to the keeper in between if it may be kept. */
        void render(Consumer<Entry> keeper) throws IOException, ServletException;
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed, and read at every hit.
    record Entry(FinishedPage page, Freshness.Stamp stamp, long @Nullable [] shownComments) {}
}
