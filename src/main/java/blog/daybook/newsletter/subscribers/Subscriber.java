package blog.daybook.newsletter.subscribers;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** One address. It stays on the list after its mail is stopped, so that no import starts the mail again. */
@Entity
@Table(name = "subscribers")
public class Subscriber {

    public static final Duration TIME_TO_CONFIRM = Duration.ofDays(7);

    private static final Duration TIME_BEFORE_ASKING_AGAIN = Duration.ofMinutes(15);

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String email;

    @Enumerated(EnumType.STRING)
    private SubscriberStatus status;

    @Enumerated(EnumType.STRING)
    private SubscriberSource source;

    private String unsubscribeSecret;
    private @Nullable String confirmSecret;
    private Instant createdAt;
    private @Nullable Instant askedAt;
    private @Nullable Instant consentedAt;
    private @Nullable Instant stoppedAt;

    protected Subscriber() {}

    Subscriber(String email, SubscriberSource source, Instant now) {
        this.email = email;
        this.status = SubscriberStatus.UNCONFIRMED;
        this.source = source;
        this.unsubscribeSecret = LinkToken.newSecret();
        this.createdAt = now;
    }

    /** Anyone can type an address into the form, so somebody who has complained is not written to again. */
    boolean mayBeAsked(Instant now) {
        return status != SubscriberStatus.ACTIVE
                && status != SubscriberStatus.COMPLAINED
                && !wasAskedAfter(now.minus(TIME_BEFORE_ASKING_AGAIN));
    }

    /** The status stays as it is. The link in an earlier request keeps working, unless it has expired. */
    void askToConfirm(Instant now) {
        if (awaitedToken(now).isEmpty()) {
            confirmSecret = LinkToken.newSecret();
        }
        askedAt = now;
    }

    Optional<LinkToken> awaitedToken(Instant now) {
        return Optional.ofNullable(confirmSecret)
                .filter(secret -> wasAskedAfter(now.minus(TIME_TO_CONFIRM)))
                .map(secret -> new LinkToken(id, secret, null));
    }

    private boolean wasAskedAfter(Instant time) {
        return confirmSecret != null && askedAt != null && askedAt.isAfter(time);
    }

    boolean mayConfirmWith(LinkToken token, Instant now) {
        return token.hasSecret(confirmSecret)
                && (status == SubscriberStatus.ACTIVE || awaitedToken(now).isPresent());
    }

    /** This is the only way back for an address that was stopped. */
    void confirm(Instant now) {
        if (status != SubscriberStatus.ACTIVE) {
            activate(SubscriberSource.FORM);
            consentedAt = now;
            stoppedAt = null;
        }
    }

    void activateAsAdmin() {
        Assert.state(!status.isStopped(), "Only its owner can put a stopped address back");
        activate(SubscriberSource.ADMIN);
    }

    private void activate(SubscriberSource by) {
        status = SubscriberStatus.ACTIVE;
        source = by;
        askedAt = null;
    }

    /** Returns false, and keeps the earlier reason, if the mail was stopped before. */
    boolean stop(SubscriberStatus reason, Instant now) {
        Assert.isTrue(reason.isStopped(), "Not a reason to stop");
        // Otherwise the link in an old request to confirm would start the mail again.
        confirmSecret = null;
        if (status.isStopped()) {
            return false;
        }
        status = reason;
        askedAt = null;
        stoppedAt = now;
        return true;
    }

    boolean mayLeaveWith(LinkToken token) {
        return token.hasSecret(unsubscribeSecret);
    }

    public long id() {
        return id;
    }

    public String email() {
        return email;
    }

    public SubscriberStatus status() {
        return status;
    }

    public SubscriberSource source() {
        return source;
    }

    public Instant createdAt() {
        return createdAt;
    }

    public @Nullable Instant consentedAt() {
        return consentedAt;
    }

    public @Nullable Instant stoppedAt() {
        return stoppedAt;
    }
}
