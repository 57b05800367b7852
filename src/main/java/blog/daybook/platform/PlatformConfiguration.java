package blog.daybook.platform;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class PlatformConfiguration {

    /** Ticks in milliseconds, so that an instant is the same before and after the database has held it. */
    @Bean
    Clock clock() {
        return Clock.tick(Clock.systemUTC(), Duration.ofMillis(1));
    }

    @Bean
    DataFolder dataFolder(@Value("${daybook.data:./data}") String path) {
        return new DataFolder(Path.of(path));
    }
}
