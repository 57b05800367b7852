package blog.daybook.accounts;

import blog.daybook.platform.Refusal;
import jakarta.persistence.Embeddable;
import java.time.Duration;
import java.time.Instant;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * The secret behind an account's one-time codes, and what stops replays and guesses. Wrong codes are counted by
 * account, unlike wrong passwords, because only somebody who knows the password can send one.
 */
@Embeddable
class SecondFactor {

    private static final int WRONG_CODES_BEFORE_WAITING = 20;
    private static final Duration WAIT = Duration.ofMinutes(15);

    private String secondFactorSecret;
    private long lastCodeStep;
    private int wrongCodes;
    private @Nullable Instant lastWrongCodeAt;

    @SuppressWarnings("NullAway.Init")
    protected SecondFactor() {}

    SecondFactor(String secret, long usedStep) {
        this.secondFactorSecret = secret;
        this.lastCodeStep = usedStep;
    }

    /** Whether the code is right, and newer than any that was used before. */
    boolean spend(String code, Instant now) {
        if (mustWait(now)) {
            throw new Refusal(HttpStatus.TOO_MANY_REQUESTS, "error.codes", WAIT.toMinutes());
        }
        OptionalLong step = OneTimeCodes.stepOf(code, secondFactorSecret, now);
        if (step.isEmpty() || step.getAsLong() <= lastCodeStep) {
            wrongCodes++;
            lastWrongCodeAt = now;
            return false;
        }
        lastCodeStep = step.getAsLong();
        forgetWrongCodes();
        return true;
    }

    void forgetWrongCodes() {
        wrongCodes = 0;
        lastWrongCodeAt = null;
    }

    private boolean mustWait(Instant now) {
        return wrongCodes >= WRONG_CODES_BEFORE_WAITING
                && lastWrongCodeAt != null
                && now.isBefore(lastWrongCodeAt.plus(WAIT));
    }
}
