package blog.daybook.fediverse.inbox;

import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.changes.ContentWriteTemplate.Changes;
import blog.daybook.fediverse.activities.ActivityObject;
import blog.daybook.fediverse.actors.RemoteActor;
import blog.daybook.fediverse.actors.RemoteActors;
import blog.daybook.fediverse.content.Reactions;
import blog.daybook.fediverse.content.Replies;
import blog.daybook.posts.comments.RemoteComments;
import org.springframework.stereotype.Component;

/** What an account says about itself: that it has changed, or is gone. */
@Component
class AccountActivities {

    private final RemoteActors actors;
    private final Senders senders;
    private final Replies replies;
    private final Reactions reactions;
    private final RemoteComments comments;
    private final ReceivedIds received;
    private final ContentWriteTemplate writes;

    AccountActivities(
            RemoteActors actors,
            Senders senders,
            Replies replies,
            Reactions reactions,
            RemoteComments comments,
            ReceivedIds received,
            ContentWriteTemplate writes) {
        this.actors = actors;
        this.senders = senders;
        this.replies = replies;
        this.reactions = reactions;
        this.comments = comments;
        this.received = received;
        this.writes = writes;
    }

    /** The time of the last fetch stays, so a stolen key cannot keep itself alive by updates. */
    void update(Incoming incoming) {
        ActivityObject document = incoming.object();
        senders.forget(incoming.actor().uri());
        RemoteActor.of(document, document.first("publicKey"), incoming.actor().fetchedAt())
                .ifPresent(actor -> writes.executeWithoutResult(changes -> {
                    changes.nothingElse();
                    if (actors.idOf(actor.uri()).isPresent() && !received.isRepeat(incoming)) {
                        received.add(incoming, incoming.key());
                        actors.update(actor);
                    }
                }));
    }

    /** Everything of the account goes with it. */
    void delete(RemoteActor actor) {
        senders.forget(actor.uri());
        writes.executeWithoutResult(changes -> {
            changes.nothingElse();
            actors.idOf(actor.uri()).ifPresent(id -> erase(id, changes));
        });
    }

    private void erase(long actorId, Changes changes) {
        comments.erase(
                replies.by(actorId).stream().map(Replies.Reply::commentId).toList(), changes);
        reactions.removeAllBy(actorId, changes);
        actors.remove(actorId);
    }
}
