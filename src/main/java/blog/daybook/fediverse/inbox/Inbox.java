package blog.daybook.fediverse.inbox;

import blog.daybook.fediverse.WebAddresses;
import blog.daybook.fediverse.activities.ActivityObject;
import blog.daybook.fediverse.actors.Blocks;
import blog.daybook.fediverse.actors.RemoteActor;
import blog.daybook.fediverse.actors.RemoteActors;
import blog.daybook.fediverse.delivery.FailingInboxes;
import blog.daybook.fediverse.inbox.InboxLimits.Limit;
import blog.daybook.fediverse.signatures.HttpSignature;
import blog.daybook.fediverse.signatures.InvalidSignatureException;
import blog.daybook.fediverse.signatures.SignedRequest;
import blog.daybook.platform.ClientNetwork;
import java.time.Clock;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.util.StringUtils;

/** Takes one delivery. The checks that cost little come before the database, and that before any fetching. */
@Service
public class Inbox {

    private final InboxLimits limits;
    private final Senders senders;
    private final RemoteActors actors;
    private final Blocks blocks;
    private final FailingInboxes failing;
    private final AccountActivities accounts;
    private final ReplyActivities replies;
    private final UndoableActivities undoable;
    private final Clock clock;

    Inbox(
            InboxLimits limits,
            Senders senders,
            RemoteActors actors,
            Blocks blocks,
            FailingInboxes failing,
            AccountActivities accounts,
            ReplyActivities replies,
            UndoableActivities undoable,
            Clock clock) {
        this.limits = limits;
        this.senders = senders;
        this.actors = actors;
        this.blocks = blocks;
        this.failing = failing;
        this.accounts = accounts;
        this.replies = replies;
        this.undoable = undoable;
        this.clock = clock;
    }

    /** Throws {@link RefusedActivityException}. An activity that does not concern the blog is taken and ignored. */
    public void receive(SignedRequest request, String remoteAddress) {
        String client = ClientNetwork.of(remoteAddress);
        limits.requireLeft(Limit.REFUSALS, client);
        limits.spend(Limit.REQUESTS, client);
        try {
            verified(request, client).ifPresent(this::apply);
        } catch (RefusedActivityException e) {
            if (e.status() != HttpStatus.TOO_MANY_REQUESTS) {
                limits.trySpend(Limit.REFUSALS, client);
            }
            throw e;
        }
    }

    private Optional<Incoming> verified(SignedRequest request, String client) {
        HttpSignature signature = signatureOf(request);
        ActivityObject activity = activityOf(request);
        String actorUri = activity.first("actor").id();
        // This also refuses an activity that a third server forwards, since only that server has signed the request.
        require(
                WebAddresses.haveSameOrigin(signature.keyId(), actorUri),
                HttpStatus.UNAUTHORIZED,
                "The key does not belong to the actor.");
        ActivityObject object = activity.first("object");
        boolean knownDelete = activity.is("Delete") && actors.idOf(actorUri).isPresent();
        if (activity.is("Delete") && !knownDelete && object.id().equals(actorUri)) {
            // Mastodon tells every server that it has heard of about every account that is deleted.
            return Optional.empty();
        }
        // Somebody who is blocked can still take back what they wrote.
        require(knownDelete || !blocks.coverAddress(actorUri), HttpStatus.FORBIDDEN, "The actor is blocked.");
        RemoteActor actor = senders.authenticate(actorUri, signature, client);
        require(knownDelete || !blocks.cover(actor), HttpStatus.FORBIDDEN, "The actor is blocked.");
        limits.spend(Limit.ACTIVITIES, actorUri);
        requireOwnServer(activity, actorUri);
        if (activity.is("Create", "Update") && object.isReference()) {
            object = senders.fetchObject(object.id(), client);
        }
        return Optional.of(new Incoming(actor, activity, object, signature.signedAt()));
    }

    private void apply(Incoming incoming) {
        ActivityObject activity = incoming.activity();
        boolean aboutItself = incoming.object().id().equals(incoming.actor().uri());
        failing.heardFrom(incoming.actor());
        // An activity can have several types. Delete must win, because a blocked actor is let in for that alone.
        if (activity.is("Delete") && aboutItself) {
            accounts.delete(incoming.actor());
        } else if (activity.is("Delete")) {
            replies.delete(incoming);
        } else if (activity.is("Update") && aboutItself) {
            accounts.update(incoming);
        } else if (activity.is("Create")) {
            replies.create(incoming);
        } else if (activity.is("Update")) {
            replies.update(incoming);
        } else {
            undoable.apply(incoming);
        }
    }

    private HttpSignature signatureOf(SignedRequest request) {
        try {
            return HttpSignature.of(request, clock.instant());
        } catch (InvalidSignatureException e) {
            throw new RefusedActivityException(HttpStatus.UNAUTHORIZED, String.valueOf(e.getMessage()));
        }
    }

    private static ActivityObject activityOf(SignedRequest request) {
        return ActivityObject.parse(request.body())
                .filter(activity ->
                        activity.has("type") && activity.all("actor").size() == 1)
                .orElseThrow(() -> new RefusedActivityException(
                        HttpStatus.BAD_REQUEST,
                        "The body must be a JSON object with a type and one actor, nested at most "
                                + ActivityObject.DEEPEST + " deep."));
    }

    /** An id such as {@code urn:uuid:…} names no server, and so claims nothing of another. */
    private static void requireOwnServer(ActivityObject activity, String actorUri) {
        String id = activity.id();
        boolean ownActivity = WebAddresses.haveSameOrigin(id, actorUri)
                || (id.length() <= 200 && !StringUtils.startsWithIgnoreCase(id, "http"));
        boolean ownObject = !activity.is("Create", "Update", "Delete")
                || WebAddresses.haveSameOrigin(activity.first("object").id(), actorUri);
        require(ownActivity && ownObject, HttpStatus.FORBIDDEN, "The activity or its object is another server's.");
    }

    private static void require(boolean condition, HttpStatus status, String otherwise) {
        if (!condition) {
            throw new RefusedActivityException(status, otherwise);
        }
    }
}
