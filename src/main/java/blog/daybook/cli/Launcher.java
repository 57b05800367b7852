package blog.daybook.cli;

import blog.daybook.database.InUseCheck;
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
record Launcher(Class<?> application, List<String> flags, boolean debug) {

    /** Each of these logs a failed start, which the command line explains in a sentence instead. */
    private static final Map<String, Object> WITHOUT_FAILURE_REPORTS = Map.of(
            "logging.level.org.springframework.boot.SpringApplication", "off",
            "logging.level.org.springframework.boot.diagnostics", "off",
            "logging.level.org.springframework.boot.tomcat.servlet.DeferredServletContainerInitializers", "off",
            "logging.level.org.springframework.boot.web.server.servlet.context", "error");

    void serve() {
        start(new SpringApplicationBuilder(application).properties(WITHOUT_FAILURE_REPORTS));
    }

    /** The whole application without its web server. Beans are made when they are first asked for. */
    ConfigurableApplicationContext openBlog() {
        return open(application);
    }

    /** The application with its controllers, whatever ports are configured, listening on none. */
    ConfigurableApplicationContext openPages() {
        Map<String, Object> unheard =
                Map.of("server.port", -1, "management.server.port", -1, "daybook.backups.daily", false);
        return startForCommand(new SpringApplicationBuilder(application)
                .initializers(context -> context.getEnvironment()
                        .getPropertySources()
                        .addFirst(new MapPropertySource("no ports", unheard))));
    }

    ConfigurableApplicationContext open(Class<?>... sources) {
        return startForCommand(new SpringApplicationBuilder(sources).web(WebApplicationType.NONE));
    }

    private ConfigurableApplicationContext startForCommand(SpringApplicationBuilder builder) {
        // The beans that the build has prepared, and that an installation asks for, are those of "serve".
        SpringProperties.setFlag(AotDetector.AOT_ENABLED, false);
        return start(builder.lazyInitialization(true)
                .properties(Map.of("logging.threshold.console", debug ? "trace" : "off")));
    }

    private ConfigurableApplicationContext start(SpringApplicationBuilder builder) {
        return builder.main(application)
                .initializers(new InUseCheck())
                .bannerMode(Banner.Mode.OFF)
                .run(flags.toArray(String[]::new));
    }
}
