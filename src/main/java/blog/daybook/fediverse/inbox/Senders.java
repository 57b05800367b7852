package blog.daybook.fediverse.inbox;

import blog.daybook.fediverse.ServerSlots;
import blog.daybook.fediverse.WebAddresses;
import blog.daybook.fediverse.activities.ActivityObject;
import blog.daybook.fediverse.actors.RemoteActor;
import blog.daybook.fediverse.actors.RemoteActors;
import blog.daybook.fediverse.actors.SignedClient;
import blog.daybook.fediverse.inbox.InboxLimits.Limit;
import blog.daybook.fediverse.signatures.HttpSignature;
import blog.daybook.platform.Failure;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionOperations;

/**
 * Proves that a signature is an actor's. It takes the key from the actor's own document, and not from wherever the
 * signature points, so a key cannot claim an owner who does not list it.
 */
@Component
class Senders {

    private static final Logger LOG = LoggerFactory.getLogger(Senders.class);

    /** After this long, a key that its owner has replaced without a word stops working. */
    private static final Duration FRESH_FOR = Duration.ofDays(1);

    private static final int FETCHES_PER_SERVER = 3;

    /** Strangers are stored only when they follow, reply or react. */
    private final Cache<String, RemoteActor> strangers = Caffeine.newBuilder()
            .maximumSize(500)
            .expireAfterWrite(Duration.ofMinutes(10))
            .executor(Runnable::run)
            .build();

    private final ServerSlots slots = new ServerSlots(FETCHES_PER_SERVER, Duration.ofSeconds(2));
    private final RemoteActors actors;
    private final SignedClient client;
    private final InboxLimits limits;
    private final TransactionOperations transactions;
    private final Clock clock;

    Senders(
            RemoteActors actors,
            SignedClient client,
            InboxLimits limits,
            TransactionOperations transactions,
            Clock clock) {
        this.actors = actors;
        this.client = client;
        this.limits = limits;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** A signature that the known key does not fit may be made with a new key, so the actor is fetched again. */
    RemoteActor authenticate(String uri, HttpSignature signature, String clientAddress) {
        return knownSigner(uri, signature)
                .map(actor -> isFresh(actor) ? actor : refreshed(actor, signature, clientAddress))
                .or(() -> fetch(uri, signature, clientAddress))
                .filter(actor -> actor.hasMade(signature))
                .orElseThrow(() -> new RefusedActivityException(
                        HttpStatus.UNAUTHORIZED,
                        "The signature is not by the actor's key, or that cannot be fetched."));
    }

    /** Fetches what an activity names only by its id. */
    ActivityObject fetchObject(String id, String clientAddress) {
        limits.spendOnFetch(clientAddress, id);
        return withSlot(id, () -> client.fetch(id))
                .filter(object -> object.id().equals(id))
                .orElseThrow(() -> new RefusedActivityException(
                        HttpStatus.SERVICE_UNAVAILABLE, "The activity's object cannot be fetched."));
    }

    void forget(String uri) {
        strangers.invalidate(uri);
    }

    private Optional<RemoteActor> knownSigner(String uri, HttpSignature signature) {
        return actors.find(uri)
                .or(() -> Optional.ofNullable(strangers.getIfPresent(uri)))
                .filter(actor -> actor.hasMade(signature));
    }

    private boolean isFresh(RemoteActor actor) {
        return actor.fetchedAt().plus(FRESH_FOR).isAfter(clock.instant());
    }

    /** The known key stays good while it cannot be checked, or a flood of strangers would shut followers out. */
    private RemoteActor refreshed(RemoteActor known, HttpSignature signature, String clientAddress) {
        try {
            return fetch(known.uri(), signature, clientAddress).orElse(known);
        } catch (RefusedActivityException overLimit) {
            return known;
        }
    }

    private Optional<RemoteActor> fetch(String uri, HttpSignature signature, String clientAddress) {
        return withSlot(uri, () -> {
            // A request that this one has waited for may have fetched the same actor.
            Optional<RemoteActor> meanwhile = knownSigner(uri, signature).filter(this::isFresh);
            return meanwhile.isPresent() ? meanwhile.get() : fetchWithinLimits(uri, signature, clientAddress);
        });
    }

    private RemoteActor fetchWithinLimits(String uri, HttpSignature signature, String clientAddress)
            throws IOException {
        if (!limits.trySpend(Limit.FETCHES_OF_ACTOR, uri)) {
            throw new IOException("It has been fetched too often");
        }
        Runnable refund = limits.spendOnFetch(clientAddress, uri);
        RemoteActor actor = download(uri, signature.keyId());
        strangers.put(uri, actor);
        if (actors.idOf(uri).isPresent()) {
            transactions.executeWithoutResult(transaction -> actors.update(actor));
        }
        if (actor.hasMade(signature)) {
            refund.run();
            limits.refund(Limit.FETCHES_OF_ACTOR, uri);
        }
        return actor;
    }

    private RemoteActor download(String uri, String keyId) throws IOException {
        ActivityObject document = client.fetch(uri);
        if (!document.id().equals(uri)) {
            throw new IOException("The document has another id");
        }
        ActivityObject key = RemoteActor.keyIn(document, keyId);
        if (!key.has("publicKeyPem") && WebAddresses.haveSameOrigin(key.id(), uri)) {
            // The key has a document of its own. That is the key alone, or a stub of the actor with the key in it.
            ActivityObject separate = client.fetch(key.id());
            key = separate.has("publicKeyPem") ? separate : RemoteActor.keyIn(separate, key.id());
        }
        return RemoteActor.of(document, key, clock.instant())
                .orElseThrow(() -> new IOException("The actor has no inbox, or no usable key"));
    }

    /** The sender is not told why a fetch failed, because that would let it explore the network through the blog. */
    private <T> Optional<T> withSlot(String address, Fetch<T> fetch) {
        if (!slots.acquire(address)) {
            throw new RefusedActivityException(HttpStatus.TOO_MANY_REQUESTS, "The actor's server is slow to answer.");
        }
        try {
            return Optional.of(fetch.run());
        } catch (IOException e) {
            LOG.debug("Cannot fetch {}: {}", address, Failure.reasonOf(e));
            return Optional.empty();
        } finally {
            slots.release(address);
        }
    }

    private interface Fetch<T> {
        T run() throws IOException;
    }
}
