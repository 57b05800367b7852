package blog.daybook.security;

import blog.daybook.platform.ClientNetwork;
import blog.daybook.platform.Refusal;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import java.time.Duration;
import org.springframework.http.HttpStatus;

/** Limits how often each client address may do something in a minute. */
final class AddressLimit {

    private static final Duration PERIOD = Duration.ofMinutes(1);

    private final int perMinute;
    private final String messageKey;
    private final Cache<String, Allowance> allowances =
            Caffeine.newBuilder().maximumSize(20_000).expireAfterAccess(PERIOD).build();

    AddressLimit(int perMinute, String messageKey) {
        this.perMinute = perMinute;
        this.messageKey = messageKey;
    }

    Allowance of(String address) {
        return allowances.get(ClientNetwork.of(address), unknown -> newAllowance(1));
    }

    /** It counts elapsed time, so setting the clock changes nothing. */
    Allowance newAllowance(int timesTheLimit) {
        long capacity = (long) timesTheLimit * perMinute;
        return new Allowance(Bucket.builder()
                .withNanosecondPrecision()
                .addLimit(limit -> limit.capacity(capacity).refillIntervally(capacity, PERIOD))
                .build());
    }

    Refusal refusal() {
        return new Refusal(HttpStatus.TOO_MANY_REQUESTS, messageKey, perMinute);
    }

    record Allowance(Bucket bucket) {

        boolean isSpent() {
            return bucket.getAvailableTokens() < 1;
        }

        boolean spend() {
            return bucket.tryConsume(1);
        }

        void refund() {
            bucket.addTokens(1);
        }
    }
}
