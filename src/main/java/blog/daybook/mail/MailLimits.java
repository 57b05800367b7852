package blog.daybook.mail;

import blog.daybook.platform.ClientNetwork;
import blog.daybook.platform.Refusal;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/**
 * Keeps public forms from being used to flood a stranger with mail. All such forms share these limits, which each node
 * counts for itself.
 */
@Component
public class MailLimits {

    private static final Logger LOG = LoggerFactory.getLogger(MailLimits.class);

    private static final int REQUESTS_AN_HOUR = 10;

    private final Limit requestsByClient = new Limit(REQUESTS_AN_HOUR, Duration.ofHours(1));
    private final Limit confirmationsByRecipient = new Limit(3, Duration.ofDays(7));
    private final Limit noticesByRecipient = new Limit(20, Duration.ofDays(1));
    private final Bucket allConfirmations = new Limit(100, Duration.ofHours(1)).newBucket();

    /** Counts a form that asks for mail, and throws a {@link Refusal} if this client has sent too many. */
    public void countRequest(String clientAddress) {
        if (!requestsByClient.of(ClientNetwork.of(clientAddress)).tryConsume(1)) {
            throw new Refusal(HttpStatus.TOO_MANY_REQUESTS, "error.mailRequests", REQUESTS_AN_HOUR);
        }
    }

    /**
     * Counts a mail to an address that has not agreed to any yet, and says whether it may go. Do not pass the answer on
     * to the client, who would learn from it that somebody has used the address here.
     */
    public boolean tryConfirmation(String recipient) {
        if (!allConfirmations.tryConsume(1)) {
            LOG.warn("A request to confirm an address was not mailed, because too many were mailed this hour");
            return false;
        }
        if (!confirmationsByRecipient.of(mailboxOf(recipient)).tryConsume(1)) {
            allConfirmations.addTokens(1);
            return false;
        }
        return true;
    }

    /** Counts a mail that a stranger can cause to a confirmed address, and says whether it may go. */
    public boolean tryNotice(String recipient) {
        return noticesByRecipient.of(MailAddresses.normalise(recipient)).tryConsume(1);
    }

    /** Large providers deliver a.da+anything@ to ada@, so these spellings must share one limit. */
    private static String mailboxOf(String recipient) {
        return MailAddresses.normalise(recipient).replaceFirst("\\+[^@]*", "").replaceAll("[.\"]", "");
    }

    private static final class Limit {

        private final int capacity;
        private final Duration period;
        private final Cache<String, Bucket> buckets;

        Limit(int capacity, Duration period) {
            this.capacity = capacity;
            this.period = period;
            this.buckets = Caffeine.newBuilder()
                    .maximumSize(20_000)
                    .expireAfterAccess(period)
                    .build();
        }

        Bucket of(String key) {
            return buckets.get(key, unknown -> newBucket());
        }

        Bucket newBucket() {
            return Bucket.builder()
                    .withNanosecondPrecision()
                    .addLimit(limit -> limit.capacity(capacity).refillIntervally(capacity, period))
                    .build();
        }
    }
}
