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
 * Knows whether a page is still true. Each change on this node gets the next tick, and a page remembers the tick at
 * which its rendering began, so a write that overtakes a rendering outdates it just as it would a finished page.
 */
@Component
class Freshness {

    /** Posts that share a slot outdate each other's pages, which costs a rendering and is never wrong. */
    private static final int SLOTS = 1 << 14;

    private final Site site;
    private final ContentCache totals;
    private final AtomicLongArray lastCommentByPost = new AtomicLongArray(SLOTS);
    private volatile long tick;
    private volatile long lastComment;
    private volatile long lastOtherChange;

    Freshness(Site site, ContentCache totals) {
        this.site = site;
        this.totals = totals;
    }

    long tick() {
        return tick;
    }

    /** To be taken before a page is rendered. It lasts until a scheduled post falls due or the calendar's today moves. */
    Stamp stamp() {
        long begun = tick;
        Instant now = site.now();
        Instant midnight = site.startOf(site.dayOf(now).plusDays(1));
        Instant publication = totals.nextPublication();
        return new Stamp(begun, now, publication.isBefore(midnight) ? publication : midnight);
    }

    /** Whether the page shows every change that came before a request that arrived at that tick. */
    boolean isCurrent(Stamp stamp, long @Nullable [] shownComments, long arrival) {
        Instant now = site.now();
        if (now.isBefore(stamp.from()) || !now.isBefore(stamp.until())) {
            return false;
        }
        return stamp.tick() >= arrival
                || (stamp.tick() >= lastOtherChange && stamp.tick() >= lastCommentOn(shownComments));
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
    synchronized void on(Change change) {
        long next = tick + 1;
        if (change.subject() == Subject.COMMENTS) {
            lastCommentByPost.set(slotOf(change.subjectId()), next);
            lastComment = next;
        } else if (change.subject() != Subject.DRAFT) {
            lastOtherChange = next;
        }
        tick = next;
    }

    private static int slotOf(long postId) {
        return Math.floorMod(postId, SLOTS);
    }

    record Stamp(long tick, Instant from, Instant until) {}
}
