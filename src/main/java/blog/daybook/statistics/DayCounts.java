package blog.daybook.statistics;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What has been counted for one day and is still in memory. It is not safe for several threads. */
public final class DayCounts {

    /** The most referring sites that are kept for a day, for the whole blog and for all posts together. */
    static final int MOST_REFERRERS = 500;

    static final int MOST_POST_REFERRERS = 1000;

    private final Map<Long, Counts> posts = new HashMap<>();
    private final TopCounts<String> referrers = new TopCounts<>(MOST_REFERRERS);
    private final TopCounts<PostReferrer> postReferrers = new TopCounts<>(MOST_POST_REFERRERS);
    private Counts blog = Counts.NONE;

    /** For a view of any page, a post's included. */
    public void addView(boolean firstOfVisitor, @Nullable String referrer) {
        blog = blog.plus(Counts.ofView(firstOfVisitor));
        if (referrer != null) {
            referrers.add(referrer, 1);
        }
    }

    public void addPostView(long postId, boolean firstOfVisitor, @Nullable String referrer) {
        posts.merge(postId, Counts.ofView(firstOfVisitor), Counts::plus);
        if (referrer != null) {
            postReferrers.add(new PostReferrer(postId, referrer), 1);
        }
    }

    public void addFeedFetch() {
        blog = blog.plus(Counts.FEED_FETCH);
    }

    void addAll(DayCounts other) {
        blog = blog.plus(other.blog);
        other.posts.forEach((id, counts) -> posts.merge(id, counts, Counts::plus));
        referrers.addAll(other.referrers);
        postReferrers.addAll(other.postReferrers);
    }

    Counts blog() {
        return blog;
    }

    Map<Long, Counts> posts() {
        return posts;
    }

    Map<String, Long> referrers() {
        return referrers.top();
    }

    Map<PostReferrer, Long> postReferrers() {
        return postReferrers.top();
    }

    record PostReferrer(long postId, String site) {}
}
