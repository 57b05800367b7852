package blog.daybook.posts.publication;

/**
 * Follows each {@link PublicationEvent}, in the same transaction, for listeners that care only about listed posts. Here
 * "listed" means public, not unlisted, and not a page. If the post was listed and still is, it has been edited.
 */
public record ListingEvent(long postId, boolean wasListed, boolean isListed) {}
