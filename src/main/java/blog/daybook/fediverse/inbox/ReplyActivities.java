package blog.daybook.fediverse.inbox;

import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.fediverse.FediverseAddresses;
import blog.daybook.fediverse.WebAddresses;
import blog.daybook.fediverse.activities.ActivityObject;
import blog.daybook.fediverse.actors.RemoteActors;
import blog.daybook.fediverse.content.Answers;
import blog.daybook.fediverse.content.Replies;
import blog.daybook.fediverse.content.SharedPosts;
import blog.daybook.fediverse.inbox.InboxLimits.Limit;
import blog.daybook.posts.comments.RemoteComments;
import blog.daybook.posts.comments.RemoteComments.Draft;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Turns public replies into comments, and follows their edits and deletions. Other replies are not even stored. */
@Component
class ReplyActivities {

    private final Replies replies;
    private final Answers answers;
    private final SharedPosts posts;
    private final RemoteComments comments;
    private final ReplyDrafts drafts;
    private final RemoteActors actors;
    private final ReceivedIds received;
    private final InboxLimits limits;
    private final FediverseAddresses addresses;
    private final ContentWriteTemplate writes;

    ReplyActivities(
            Replies replies,
            Answers answers,
            SharedPosts posts,
            RemoteComments comments,
            ReplyDrafts drafts,
            RemoteActors actors,
            ReceivedIds received,
            InboxLimits limits,
            FediverseAddresses addresses,
            ContentWriteTemplate writes) {
        this.replies = replies;
        this.answers = answers;
        this.posts = posts;
        this.comments = comments;
        this.drafts = drafts;
        this.actors = actors;
        this.received = received;
        this.limits = limits;
        this.addresses = addresses;
        this.writes = writes;
    }

    void create(Incoming incoming) {
        ActivityObject note = ownNote(incoming);
        Optional<Place> found = note.ids("inReplyTo").stream()
                .limit(3)
                .flatMap(parent -> placeUnder(parent).stream())
                .findFirst();
        if (found.isEmpty() || !isPublic(incoming) || isKnown(incoming)) {
            return;
        }
        Place place = found.get();
        draftOf(incoming)
                .ifPresent(draft -> writes.executeWithoutResult(changes -> {
                    changes.nothingElse();
                    if (!isKnown(incoming)) {
                        received.add(incoming, note.id());
                        comments.add(place.postId(), place.parentId(), draft, changes)
                                .ifPresent(id -> replies.add(
                                        id, actors.add(incoming.actor()), note.id(), versionTime(incoming)));
                    }
                }));
    }

    /** Edits can arrive in any order, and twice. An edit that leaves nothing public to show removes the comment. */
    void update(Incoming incoming) {
        ownNote(incoming);
        if (ownReply(incoming).isEmpty()) {
            // The edit may have overtaken the reply, whose older text must then not be the one that stays.
            create(incoming);
            return;
        }
        Optional<Draft> draft = isPublic(incoming) ? draftOf(incoming) : Optional.empty();
        String version = incoming.key() + " " + incoming.object();
        Instant time = incoming.object().instant("updated").orElse(incoming.signedAt());
        writes.executeWithoutResult(changes -> {
            changes.nothingElse();
            ownReply(incoming)
                    .filter(reply -> !time.isBefore(reply.writtenAt()) && !received.contains(incoming, version))
                    .ifPresent(reply -> {
                        received.add(incoming, version);
                        replies.markEdited(reply.commentId(), time);
                        draft.ifPresentOrElse(
                                text -> comments.edit(reply.commentId(), text, changes),
                                () -> comments.erase(List.of(reply.commentId()), changes));
                    });
        });
    }

    /** The id is remembered even if it is unknown, because the reply itself may still be on its way. */
    void delete(Incoming incoming) {
        writes.executeWithoutResult(changes -> {
            changes.nothingElse();
            received.add(incoming, incoming.object().id());
            ownReply(incoming).ifPresent(reply -> comments.erase(List.of(reply.commentId()), changes));
        });
    }

    private static ActivityObject ownNote(Incoming incoming) {
        List<String> writers = incoming.object().ids("attributedTo");
        if (!writers.isEmpty() && !writers.contains(incoming.actor().uri())) {
            throw new RefusedActivityException(HttpStatus.FORBIDDEN, "The object is attributed to somebody else.");
        }
        return incoming.object();
    }

    private Optional<Replies.Reply> ownReply(Incoming incoming) {
        return actors.idOf(incoming.actor().uri())
                .flatMap(
                        actorId -> replies.withUri(incoming.object().id()).filter(reply -> reply.actorId() == actorId));
    }

    private boolean isKnown(Incoming incoming) {
        String id = incoming.object().id();
        return received.contains(incoming, id) || replies.withUri(id).isPresent();
    }

    /** The note's own audience decides. The activity's counts only if the note has none. */
    private static boolean isPublic(Incoming incoming) {
        ActivityObject note = incoming.object();
        return (note.has("to") || note.has("cc"))
                ? note.isPublic()
                : incoming.activity().isPublic();
    }

    private static Instant versionTime(Incoming incoming) {
        return incoming.object().instant("updated").orElse(Instant.EPOCH);
    }

    private Optional<Draft> draftOf(Incoming incoming) {
        limits.spend(Limit.REPLIES, WebAddresses.server(incoming.actor().uri()));
        return drafts.of(incoming.object(), incoming.actor());
    }

    /** A reply can be to a post, to another reply, or to an author's answer. */
    private Optional<Place> placeUnder(String parent) {
        return posts.at(parent)
                .map(post -> new Place(post.id(), null))
                .or(() -> replies.withUri(parent)
                        .map(reply -> new Place(reply.postId(), reply.commentId()))
                        .or(() -> addresses
                                .nameIn(parent)
                                .flatMap(answers::named)
                                .map(answer -> new Place(answer.postId(), answer.commentId())))
                        .filter(place -> posts.withId(place.postId()).isPresent()));
    }

    private record Place(long postId, @Nullable Long parentId) {}
}
