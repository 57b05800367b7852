package blog.daybook.fediverse.delivery;

import blog.daybook.fediverse.ServerSlots;
import blog.daybook.fediverse.actors.Blocks;
import blog.daybook.fediverse.actors.RemoteActors;
import blog.daybook.fediverse.actors.SignedClient;
import blog.daybook.platform.Failure;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.stereotype.Component;

/** Makes one attempt at a delivery, and notes how the inbox fared. */
@Component
class DeliverySender {

    /** The refusals that can pass. A server answers 401 when it could not fetch the blog's key. */
    private static final Set<Integer> WORTH_RETRYING = Set.of(401, 408, 425, 429);

    private final OutgoingDocuments documents;
    private final SignedClient client;
    private final FailingInboxes failing;
    private final RemoteActors actors;
    private final Blocks blocks;

    DeliverySender(
            OutgoingDocuments documents,
            SignedClient client,
            FailingInboxes failing,
            RemoteActors actors,
            Blocks blocks) {
        this.documents = documents;
        this.client = client;
        this.failing = failing;
        this.actors = actors;
        this.blocks = blocks;
    }

    /** Returns the reason to try again, or nothing if the delivery is done or no longer wanted. */
    Optional<String> send(Delivery delivery, ServerSlots slots, Duration timeout) {
        String inbox = delivery.inbox();
        if (isUnwanted(inbox)) {
            return Optional.empty();
        }
        if (!slots.acquire(inbox)) {
            return Optional.of("It has not answered the deliveries before this one");
        }
        try {
            Optional<byte[]> document = documents.of(delivery.activity());
            return document.isEmpty() ? Optional.empty() : judge(inbox, client.post(inbox, document.get(), timeout));
        } catch (IOException e) {
            return failed(inbox, Failure.reasonOf(e));
        } finally {
            slots.release(inbox);
        }
    }

    /** An account can name any inbox as its own, so blocking it must not cut off the others who use that inbox. */
    private boolean isUnwanted(String inbox) {
        return failing.isDropped(inbox) || blocks.coverAddress(inbox) || actors.allUsing(inbox, blocks::cover);
    }

    private Optional<String> judge(String inbox, HttpStatusCode status) {
        if (status.is2xxSuccessful()) {
            failing.forget(inbox);
            return Optional.empty();
        }
        if (status.isSameCodeAs(HttpStatus.GONE)) {
            failing.removeFollowersAt(inbox);
            return Optional.empty();
        }
        return failed(inbox, "HTTP " + status.value())
                .filter(reason -> status.is5xxServerError() || WORTH_RETRYING.contains(status.value()));
    }

    private Optional<String> failed(String inbox, String reason) {
        failing.add(inbox, reason);
        return Optional.of(reason);
    }
}
