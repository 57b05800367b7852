package blog.daybook.pagecache;

import blog.daybook.changes.Change;
import blog.daybook.changes.Change.Subject;
import blog.daybook.posts.queries.ContentCache;
import blog.daybook.site.Site;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Decides whether a cached page is still current. This node counts the changes that it hears of, and each count is a
 * tick. A page remembers the tick at which its rendering began, so a write during the rendering outdates it too.
 */
@Component
class Freshness {

    /** Posts that share a slot outdate each other's pages, which costs a rendering and is never wrong. */
    private static final int SLOTS = 1 << 14;

    private final Site site;
    private final ContentCache content;
    private final AtomicLongArray lastCommentByPost = new AtomicLongArray(SLOTS);
    private final AtomicLongArray lastChangeBySubject = new AtomicLongArray(Subject.values().length);
    private volatile long tick;
    private volatile long lastComment;
    private volatile long lastChangeOfAllPages;

    Freshness(Site site, ContentCache content) {
        this.site = site;
        this.content = content;
    }

    long tick() {
        return tick;
    }

    /** To be taken before a page is rendered. It lasts until a scheduled post falls due or the calendar's today moves. */
    Stamp stamp() {
        long begun = tick;
        Instant now = site.now();
        Instant midnight = site.startOf(site.dayOf(now).plusDays(1));
        Instant publication = content.nextPublication();
        return new Stamp(begun, now, publication.isBefore(midnight) ? publication : midnight);
    }

    /** Whether the page shows every change that came before a request that arrived at that tick. */
    boolean isCurrent(Stamp stamp, PageDependencies dependencies, long arrival) {
        Instant now = site.now();
        if (now.isBefore(stamp.from()) || !now.isBefore(stamp.until())) {
            return false;
        }
        return stamp.tick() >= arrival || stamp.tick() >= lastChangeOf(dependencies);
    }

    @SuppressWarnings("EnumOrdinal") // The ordinals index an array in memory, and are not stored.
    private long lastChangeOf(PageDependencies dependencies) {
        long last = Math.max(lastChangeOfAllPages, lastCommentOn(dependencies.commentsOfPosts()));
        for (Subject subject : dependencies.subjects()) {
            last = Math.max(last, lastChangeBySubject.get(subject.ordinal()));
        }
        return last;
    }

    private long lastCommentOn(long @Nullable [] postIds) {
        if (postIds == null) {
            return lastComment;
        }
        long last = 0;
        for (long id : postIds) {
            last = Math.max(last, lastCommentByPost.get(slotOf(id)));
        }
        return last;
    }

    @EventListener
    @SuppressWarnings("EnumOrdinal")
    synchronized void on(Change change) {
        long next = tick + 1;
        switch (change.scope()) {
            case ALL_PAGES -> lastChangeOfAllPages = next;
            case DEPENDENT_PAGES -> lastChangeBySubject.set(change.subject().ordinal(), next);
            case PAGES_WITH_ITS_COMMENTS -> {
                lastCommentByPost.set(slotOf(change.subjectId()), next);
                lastComment = next;
            }
            case NO_PAGES -> {}
        }
        tick = next;
    }

    private static int slotOf(long postId) {
        return Math.floorMod(postId, SLOTS);
    }

    record Stamp(long tick, Instant from, Instant until) {}
}
