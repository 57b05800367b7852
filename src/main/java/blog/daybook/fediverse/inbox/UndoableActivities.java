package blog.daybook.fediverse.inbox;

import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.changes.ContentWriteTemplate.Changes;
import blog.daybook.fediverse.FediverseAddresses;
import blog.daybook.fediverse.activities.ActivityObject;
import blog.daybook.fediverse.actors.Followers;
import blog.daybook.fediverse.actors.RemoteActors;
import blog.daybook.fediverse.content.Reactions;
import blog.daybook.fediverse.content.SharedPosts;
import blog.daybook.fediverse.delivery.DeliveryQueue;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Follows, likes and boosts, and the Undo of each. */
@Component
class UndoableActivities {

    private final RemoteActors actors;
    private final Followers followers;
    private final Reactions reactions;
    private final SharedPosts posts;
    private final ReceivedIds received;
    private final DomainQuotas quotas;
    private final DeliveryQueue deliveries;
    private final FediverseAddresses addresses;
    private final ContentWriteTemplate writes;

    UndoableActivities(
            RemoteActors actors,
            Followers followers,
            Reactions reactions,
            SharedPosts posts,
            ReceivedIds received,
            DomainQuotas quotas,
            DeliveryQueue deliveries,
            FediverseAddresses addresses,
            ContentWriteTemplate writes) {
        this.actors = actors;
        this.followers = followers;
        this.reactions = reactions;
        this.posts = posts;
        this.received = received;
        this.quotas = quotas;
        this.deliveries = deliveries;
        this.addresses = addresses;
        this.writes = writes;
    }

    void apply(Incoming incoming) {
        ActivityObject activity = incoming.activity();
        boolean aboutTheBlog = addresses.isBlog(incoming.object().id());
        if (activity.is("Follow") && aboutTheBlog) {
            quotas.requireRoomForAccount(incoming.actor());
            once(incoming, changes -> follow(incoming));
        } else if (activity.is("Block") && aboutTheBlog) {
            once(incoming, changes -> actors.idOf(incoming.actor().uri()).ifPresent(followers::remove));
        } else if (activity.is("Undo")) {
            once(incoming, changes -> undo(incoming, changes));
        } else {
            reactionIn(activity).ifPresent(reaction -> react(incoming, reaction));
        }
    }

    private void react(Incoming incoming, Reaction reaction) {
        quotas.requireRoomForReaction(incoming.actor(), reaction.postId());
        once(
                incoming,
                changes -> reactions.add(
                        reaction.postId(), reaction.type(), actors.add(incoming.actor()), incoming.key(), changes));
    }

    private void once(Incoming incoming, Consumer<Changes> action) {
        writes.executeWithoutResult(changes -> {
            changes.nothingElse();
            if (!received.isRepeat(incoming)) {
                action.accept(changes);
                received.add(incoming, incoming.key());
            }
        });
    }

    private void follow(Incoming incoming) {
        long actorId = actors.add(incoming.actor());
        if (!followers.contains(actorId) || !received.contains(incoming, incoming.key())) {
            followers.add(actorId, incoming.key());
            deliveries.accept(incoming.actor(), incoming.activity().id());
        }
    }

    /**
     * An Undo gives the id of the activity, or all of it. Some servers make that up anew, with another id or none, so
     * one with an unknown id is matched by what it says. One with a known id must not undo a later activity.
     */
    private void undo(Incoming incoming, Changes changes) {
        ActivityObject undone = incoming.object();
        String actorUri = incoming.actor().uri();
        if (!undone.ids("actor").stream().allMatch(actorUri::equals)) {
            throw new RefusedActivityException(HttpStatus.FORBIDDEN, "An actor can undo only its own activities.");
        }
        actors.idOf(actorUri).ifPresent(actorId -> {
            followers.removeByActivity(actorId, undone.id());
            reactions.removeByActivity(actorId, undone.id(), changes);
            if (!received.contains(incoming, undone.id())) {
                if (undone.is("Follow")
                        && addresses.isBlog(undone.first("object").id())) {
                    followers.remove(actorId);
                }
                reactionIn(undone)
                        .ifPresent(reaction -> reactions.remove(reaction.postId(), reaction.type(), actorId, changes));
            }
        });
        if (!undone.id().isEmpty()) {
            // The activity itself may still be on its way.
            received.add(incoming, undone.id());
        }
    }

    private Optional<Reaction> reactionIn(ActivityObject activity) {
        if (!activity.is("Like", "EmojiReact", "Announce")) {
            return Optional.empty();
        }
        Reactions.Type type = activity.is("Announce") ? Reactions.Type.BOOST : Reactions.Type.LIKE;
        return posts.at(activity.first("object").id()).map(post -> new Reaction(post.id(), type));
    }

    private record Reaction(long postId, Reactions.Type type) {}
}
