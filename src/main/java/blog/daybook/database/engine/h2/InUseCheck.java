package blog.daybook.database.engine.h2;

import blog.daybook.platform.DataFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;

/** Fails at once if another process has the H2 file, rather than after the seconds that Spring takes to start. */
public final class InUseCheck implements ApplicationContextInitializer<ConfigurableApplicationContext> {

    @Override
    public void initialize(ConfigurableApplicationContext context) {
        Environment settings = context.getEnvironment();
        Path folder = DataFolder.of(settings).root().resolve(H2File.FOLDER);
        if (settings.getProperty("spring.datasource.url", "").isBlank() && Files.isDirectory(folder)) {
            H2File.lock(folder).unlock();
        }
    }
}
