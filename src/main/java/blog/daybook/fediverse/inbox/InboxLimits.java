package blog.daybook.fediverse.inbox;

import blog.daybook.fediverse.WebAddresses;
import blog.daybook.text.Secrets;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import java.time.Duration;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** How much the inbox does for whom in a minute, on each node. A server tries again when it gets 429. */
@Component
class InboxLimits {

    private static final Duration PERIOD = Duration.ofMinutes(1);

    private final Cache<Counted, Bucket> buckets = Caffeine.newBuilder()
            .maximumSize(20_000)
            .expireAfterAccess(PERIOD)
            .executor(Runnable::run)
            .build();

    boolean trySpend(Limit limit, String who) {
        return bucket(limit, who).tryConsume(1);
    }

    void spend(Limit limit, String who) {
        if (!trySpend(limit, who)) {
            throw limit.refusal();
        }
    }

    void requireLeft(Limit limit, String who) {
        if (bucket(limit, who).getAvailableTokens() < 1) {
            throw limit.refusal();
        }
    }

    /** Pays for fetching from this address, and returns what gives the payment back. */
    Runnable spendOnFetch(String client, String address) {
        List<Counted> all = List.of(
                new Counted(Limit.FETCHES_FOR_CLIENT_AND_SERVER, client + " " + WebAddresses.server(address)),
                new Counted(Limit.FETCHES_FOR_CLIENT, client),
                new Counted(Limit.FETCHES, ""));
        all.forEach(counted -> spend(counted.limit(), counted.who()));
        return () -> all.forEach(counted -> refund(counted.limit(), counted.who()));
    }

    void refund(Limit limit, String who) {
        bucket(limit, who).addTokens(1);
    }

    private Bucket bucket(Limit limit, String who) {
        return buckets.get(
                new Counted(limit, Secrets.sha256(who)),
                unknown -> Bucket.builder()
                        .withNanosecondPrecision()
                        .addLimit(rate -> rate.capacity(limit.perMinute).refillGreedy(limit.perMinute, PERIOD))
                        .build());
    }

    /** A fetch that proves a signature right is not counted, so many real followers can come at once. */
    enum Limit {
        REQUESTS(6000, "requests from one address"),
        REFUSALS(300, "refused requests from one address"),
        ACTIVITIES(300, "activities of one account"),
        REPLIES(120, "replies and edits from one server"),
        FETCHES_OF_ACTOR(5, "fruitless fetches of one account"),
        FETCHES_FOR_CLIENT_AND_SERVER(30, "fruitless fetches from one server for one address"),
        FETCHES_FOR_CLIENT(90, "fruitless fetches for one address"),
        FETCHES(300, "fruitless fetches");

        private final int perMinute;
        private final String counted;

        Limit(int perMinute, String counted) {
            this.perMinute = perMinute;
            this.counted = counted;
        }

        RefusedActivityException refusal() {
            return new RefusedActivityException(
                    HttpStatus.TOO_MANY_REQUESTS, "The limit is " + perMinute + " " + counted + " a minute.");
        }
    }

    private record Counted(Limit limit, String who) {}
}
