package blog.daybook.platform;

import java.time.Clock;
import java.time.Duration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

@Configuration(proxyBeanMethods = false)
class PlatformConfiguration {

    /** The clock ticks in milliseconds, so that an instant is unchanged by being stored in the database. */
    @Bean
    Clock clock() {
        return Clock.tick(Clock.systemUTC(), Duration.ofMillis(1));
    }

    @Bean
    DataFolder dataFolder(Environment settings) {
        return DataFolder.of(settings);
    }
}
