package blog.daybook.pagecache;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.RemovalCause;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The kept pages, bounded in bytes, and the renderings that are under way. */
@Component
class PageStore {

    private final Freshness freshness;
    private final Cache<PageKey, Entry> entries;
    private final Map<PageQuery, CompletableFuture<Boolean>> renderings = new ConcurrentHashMap<>();

    PageStore(Freshness freshness, PageCacheProperties properties) {
        this.freshness = freshness;
        this.entries = Caffeine.newBuilder()
                .maximumWeight(properties.pageCacheSize().toBytes())
                .weigher((PageKey key, Entry entry) -> entry.page().weight())
                .removalListener((@Nullable PageKey key, @Nullable Entry entry, RemovalCause cause) ->
                        requireNonNull(entry).page().body().release())
                .executor(Runnable::run)
                .build();
    }

    /** The current page with its body retained, or null. It never blocks. */
    @Nullable
    FinishedPage find(PageQuery query) {
        return find(query, freshness.tick());
    }

    private @Nullable FinishedPage find(PageQuery query, long arrival) {
        Entry entry = entries.getIfPresent(query.key());
        if (entry == null && !query.key().page().isEmpty()) {
            Entry first = entries.getIfPresent(query.key().firstPage());
            entry = first == null || first.readParameters().test(PageQuery.PAGE) ? null : first;
        }
        boolean usable = entry != null
                && query.isAnsweredDespite(entry.readParameters())
                && freshness.isCurrent(entry.stamp(), entry.dependencies(), arrival)
                && entry.page().body().retain();
        return usable && entry != null ? entry.page() : null;
    }

    /**
     * As {@link #find}, but it waits for a rendering that another request has begun. If that leaves no current page,
     * it runs this request's rendering and returns null.
     */
    @Nullable
    FinishedPage findOrRender(PageQuery query, Rendering rendering) throws Exception {
        long arrival = freshness.tick();
        while (true) {
            FinishedPage page = find(query, arrival);
            if (page != null) {
                return page;
            }
            CompletableFuture<Boolean> mine = new CompletableFuture<>();
            CompletableFuture<Boolean> running = renderings.putIfAbsent(query, mine);
            if (running == null) {
                return renderForAllWaiting(query, arrival, mine, rendering);
            }
            if (!running.join()) {
                rendering.renderAndSend();
                return null;
            }
        }
    }

    private @Nullable FinishedPage renderForAllWaiting(
            PageQuery query, long arrival, CompletableFuture<Boolean> mine, Rendering rendering) throws Exception {
        boolean kept = false;
        try {
            // Another rendering may have ended since this request last looked.
            FinishedPage page = find(query, arrival);
            kept = page != null || rendering.renderAndSend();
            return page;
        } finally {
            renderings.remove(query, mine);
            mine.complete(kept);
        }
    }

    void keep(PageQuery query, Entry entry) {
        if (entry.page().body().retain()) {
            entries.put(
                    entry.readParameters().test(PageQuery.PAGE)
                            ? query.key()
                            : query.key().firstPage(),
                    entry);
        }
    }

    @FunctionalInterface
    interface Rendering {
        /** Returns whether the page was kept. */
        boolean renderAndSend() throws Exception;
    }

    record Entry(
            FinishedPage page,
            Freshness.Stamp stamp,
            PageDependencies dependencies,
            Predicate<String> readParameters) {}
}
