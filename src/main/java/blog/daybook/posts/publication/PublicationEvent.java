package blog.daybook.posts.publication;

/**
 * What an author's action has done to a post or page in the eyes of readers. An {@code @EventListener} hears it on one
 * node, inside the transaction that causes it. What the listener writes there happens exactly once, so it should only
 * write rows and enqueue jobs. If it throws, the transaction is rolled back.
 */
public sealed interface PublicationEvent {

    long postId();

    /** The post has become public: at once, at its scheduled time, or again after it was withdrawn. */
    record Published(long postId) implements PublicationEvent {}

    /** A public post was saved, and is still public. */
    record Updated(long postId) implements PublicationEvent {}

    /** A public post has become a draft, gone to the trash, or been dated in the future. */
    record Withdrawn(long postId) implements PublicationEvent {}
}
