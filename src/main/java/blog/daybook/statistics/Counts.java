package blog.daybook.statistics;

/** A visitor counts once a day, so the visitors of several days are the sum of each day's. */
public record Counts(long views, long visitors, long feedFetches) {

    public static final Counts NONE = new Counts(0, 0, 0);

    static final Counts FEED_FETCH = new Counts(0, 0, 1);

    static Counts ofView(boolean firstOfVisitor) {
        return new Counts(1, firstOfVisitor ? 1 : 0, 0);
    }

    public Counts plus(Counts other) {
        return new Counts(views + other.views, visitors + other.visitors, feedFetches + other.feedFetches);
    }
}
