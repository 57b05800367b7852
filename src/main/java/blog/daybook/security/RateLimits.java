package blog.daybook.security;

import blog.daybook.platform.Failure;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** What one address may do in a minute, on each node. */
@ConfigurationProperties("daybook")
record RateLimits(
        @DefaultValue("10") int commentsPerMinute,
        @DefaultValue("10") int failedSignInsPerMinute) {

    RateLimits {
        if (commentsPerMinute < 1 || failedSignInsPerMinute < 1) {
            throw new Failure("DAYBOOK_COMMENTS_PER_MINUTE and DAYBOOK_FAILED_SIGN_INS_PER_MINUTE must be at least 1.");
        }
    }
}
