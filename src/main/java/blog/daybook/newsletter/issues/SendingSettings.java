package blog.daybook.newsletter.issues;

import blog.daybook.mail.MailAddresses;
import blog.daybook.platform.Failure;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * How issues are sent.
 *
 * @param newsletterDelay how long an issue from the editor waits, so that it can be cancelled
 * @param newsletterRate messages a second, or 0 for no limit
 * @param newsletterHourlyCap messages in any hour, or 0 for no limit
 * @param newsletterConnections how many messages may be on their way at a time
 * @param newsletterBounceAddress where bounces go, or empty for the sender's address
 */
@ConfigurationProperties("daybook")
public record SendingSettings(
        @DefaultValue("1m") @DurationUnit(ChronoUnit.SECONDS)
        Duration newsletterDelay,

        @DefaultValue("10") int newsletterRate,
        @DefaultValue("0") int newsletterHourlyCap,
        @DefaultValue("4") int newsletterConnections,
        @DefaultValue("") String newsletterBounceAddress) {

    private static final int MOST_CONNECTIONS = 32;
    private static final int HIGHEST_RATE = 1_000_000;

    public SendingSettings {
        require(!newsletterDelay.isNegative(), "DELAY", "a duration such as 30s or 5m");
        require(newsletterRate >= 0 && newsletterRate <= HIGHEST_RATE, "RATE", "messages a second, or 0 for no limit");
        require(newsletterHourlyCap >= 0, "HOURLY_CAP", "messages an hour, or 0 for no limit");
        require(
                newsletterConnections >= 1 && newsletterConnections <= MOST_CONNECTIONS,
                "CONNECTIONS",
                "a number from 1 to " + MOST_CONNECTIONS);
        require(
                newsletterBounceAddress.isBlank() || MailAddresses.isSendable(newsletterBounceAddress),
                "BOUNCE_ADDRESS",
                "one address such as bounces@example.org");
    }

    private static void require(boolean valid, String name, String expected) {
        if (!valid) {
            throw new Failure("DAYBOOK_NEWSLETTER_" + name + " must be " + expected + ".");
        }
    }
}
