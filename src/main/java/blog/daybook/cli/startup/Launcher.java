package blog.daybook.cli.startup;

import blog.daybook.database.engine.h2.InUseCheck;
import java.util.List;
import java.util.Map;
import org.springframework.aot.AotDetector;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.SpringProperties;
import org.springframework.core.env.MapPropertySource;

/** Starts Spring, as a server or for one command. */
public record Launcher(Class<?> application, List<String> flags, boolean debug) {

    public void serve() {
        start(onDatabase(application));
    }

    /** The whole application without its web server. Beans are made when they are first asked for. */
    public ConfigurableApplicationContext openBlog() {
        return open(application);
    }

    /** Like {@link #openBlog}, but Ctrl-C does not close it under the command, which has to close it itself. */
    public ConfigurableApplicationContext openBlogWithoutShutdownHook() {
        return startWithoutWeb(onDatabase(application).registerShutdownHook(false));
    }

    /** The application with its controllers. It opens no port, even if one is configured. */
    public ConfigurableApplicationContext openPages() {
        Map<String, Object> noPorts =
                Map.of("server.port", -1, "management.server.port", -1, "daybook.backups.daily", false);
        return startForCommand(onDatabase(application)
                .initializers(context -> context.getEnvironment()
                        .getPropertySources()
                        .addFirst(new MapPropertySource("no ports", noPorts))));
    }

    public ConfigurableApplicationContext open(Class<?>... sources) {
        return startWithoutWeb(onDatabase(sources));
    }

    public ConfigurableApplicationContext openWithoutDatabase(Class<?>... sources) {
        return startWithoutWeb(builder(sources));
    }

    private static SpringApplicationBuilder onDatabase(Class<?>... sources) {
        return builder(sources).initializers(new InUseCheck());
    }

    private static SpringApplicationBuilder builder(Class<?>... sources) {
        return new SpringApplicationBuilder(sources).initializers(new Utf8Properties(), new SettingsCheck());
    }

    private ConfigurableApplicationContext startWithoutWeb(SpringApplicationBuilder builder) {
        return startForCommand(builder.web(WebApplicationType.NONE)
                .initializers(context ->
                        context.getBeanFactory().registerSingleton("webComponentFilter", new WebComponentFilter())));
    }

    private ConfigurableApplicationContext startForCommand(SpringApplicationBuilder builder) {
        // The build prepares bean definitions ahead of time for "serve" only, so other commands must not use them.
        SpringProperties.setFlag(AotDetector.AOT_ENABLED, false);
        return start(builder.lazyInitialization(true)
                .properties(Map.of("logging.threshold.console", debug ? "trace" : "off")));
    }

    private ConfigurableApplicationContext start(SpringApplicationBuilder builder) {
        SystemLocale.requireReadableSettings(System.getenv());
        try (StartupLog log = new StartupLog()) {
            if (!debug) {
                builder.listeners(log);
            }
            ConfigurableApplicationContext context =
                    builder.main(application).bannerMode(Banner.Mode.OFF).run(flags.toArray(String[]::new));
            log.release();
            return context;
        }
    }
}
