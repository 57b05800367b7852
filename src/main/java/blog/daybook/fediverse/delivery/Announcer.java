package blog.daybook.fediverse.delivery;

import blog.daybook.fediverse.FediverseAddresses;
import blog.daybook.fediverse.actors.Blocks;
import blog.daybook.fediverse.actors.Followers;
import blog.daybook.fediverse.actors.RemoteActor;
import blog.daybook.fediverse.content.Answers;
import blog.daybook.fediverse.content.Replies;
import blog.daybook.fediverse.content.SharedPosts;
import blog.daybook.fediverse.content.Tombstones;
import blog.daybook.posts.Comment;
import blog.daybook.posts.Posts;
import blog.daybook.posts.comments.CommentAdded;
import blog.daybook.posts.comments.CommentRemoved;
import blog.daybook.posts.publication.ListingEvent;
import blog.daybook.site.Site;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Queues an activity for what authors do to posts and to their answers. While the fediverse is off it queues only
 * withdrawals, which wait, so that other servers do not keep for ever what the blog has taken back.
 */
@Component
class Announcer {

    private final Posts posts;
    private final SharedPosts shared;
    private final Replies replies;
    private final Answers answers;
    private final Tombstones tombstones;
    private final Followers followers;
    private final Blocks blocks;
    private final DeliveryQueue deliveries;
    private final FediverseAddresses addresses;
    private final Site site;

    Announcer(
            Posts posts,
            SharedPosts shared,
            Replies replies,
            Answers answers,
            Tombstones tombstones,
            Followers followers,
            Blocks blocks,
            DeliveryQueue deliveries,
            FediverseAddresses addresses,
            Site site) {
        this.posts = posts;
        this.shared = shared;
        this.replies = replies;
        this.answers = answers;
        this.tombstones = tombstones;
        this.followers = followers;
        this.blocks = blocks;
        this.deliveries = deliveries;
        this.addresses = addresses;
        this.site = site;
    }

    @EventListener
    void on(ListingEvent event) {
        if (!site.settings().fediverse() && (event.isListed() || followers.count() == 0)) {
            return;
        }
        posts.findById(event.postId()).ifPresent(post -> {
            String name = shared.nameOf(post.id(), post.uid());
            if (event.isListed()) {
                Outgoing.Type type = event.wasListed() ? Outgoing.Type.UPDATE_ARTICLE : Outgoing.Type.CREATE_ARTICLE;
                deliveries.broadcast(post.id(), new Outgoing(type, name, post.version(), ""));
            } else {
                tombstones.add(name);
                deliveries.broadcast(post.id(), new Outgoing(Outgoing.Type.DELETE, name, 0, ""));
                answers.onPost(post.id()).forEach(this::withdraw);
            }
        });
    }

    /** An author who adds to their own answer is still talking to the same person. */
    @EventListener
    void on(CommentAdded event) {
        Comment comment = event.comment();
        Comment parent = comment.parent();
        if (comment.author() == null
                || parent == null
                || !site.settings().fediverse()
                || shared.withId(comment.post().id()).isEmpty()) {
            return;
        }
        replies.ofComment(parent.id())
                .map(reply -> answers.add(comment.id(), reply.actorId(), reply.uri()))
                .or(() -> answers.ofComment(parent.id())
                        .map(earlier -> answers.add(comment.id(), earlier.recipientId(), addresses.of(earlier.name()))))
                .ifPresent(answer -> send(Outgoing.Type.CREATE_NOTE, answer));
    }

    @EventListener
    void on(CommentRemoved event) {
        if (event.comment().author() != null) {
            answers.ofComment(event.comment().id()).ifPresent(this::withdraw);
        }
    }

    private void withdraw(Answers.Answer answer) {
        if (tombstones.add(answer.name())) {
            send(Outgoing.Type.DELETE, answer);
        }
    }

    private void send(Outgoing.Type type, Answers.Answer answer) {
        RemoteActor recipient = answer.recipient();
        if (!blocks.cover(recipient)) {
            deliveries.send(recipient, new Outgoing(type, answer.name(), 0, recipient.uri()));
        }
    }
}
