package blog.daybook.newsletter.bounces;

import blog.daybook.platform.Failure;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * The IMAP mailbox that bounces arrive in. Without a host, none is read.
 *
 * @param ssl whether TLS is used from the first byte; if it is not set, that is so for port 993
 */
@ConfigurationProperties("daybook.bounces")
record BounceSettings(
        @DefaultValue("") String host,
        @DefaultValue("993") int port,
        @Nullable Boolean ssl,
        @DefaultValue("") String username,
        @DefaultValue("") String password,
        @DefaultValue("INBOX") String folder,

        @DefaultValue("5m") @DurationUnit(ChronoUnit.SECONDS)
        Duration checkEvery) {

    BounceSettings {
        host = host.strip();
        if (!host.matches("[^\\s/]*") || port < 1 || port > 65_535) {
            throw new Failure("DAYBOOK_BOUNCES_HOST and DAYBOOK_BOUNCES_PORT must be like imap.example.org and 993.");
        }
        if (!host.isEmpty() && (username.isBlank() || password.isEmpty())) {
            throw new Failure("DAYBOOK_BOUNCES_HOST needs DAYBOOK_BOUNCES_USERNAME and DAYBOOK_BOUNCES_PASSWORD.");
        }
        if (checkEvery.toSeconds() < 1) {
            throw new Failure("DAYBOOK_BOUNCES_CHECK_EVERY must be a second or more, such as 5m.");
        }
    }

    boolean usesSsl() {
        return ssl == null ? port == 993 : ssl;
    }

    /** Names the folder, without the password. */
    @Override
    public String toString() {
        return username + " at " + host + ":" + port + "/" + folder;
    }
}
