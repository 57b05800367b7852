package blog.daybook.cli.startup;

import blog.daybook.platform.Failure;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;
import org.springframework.util.unit.DataSize;

/** Explains why a setting is refused. It checks some settings early, because a library's error would not name them. */
public final class SettingsCheck implements ApplicationContextInitializer<ConfigurableApplicationContext> {

    private static final Map<Class<?>, String> EXPECTED = Map.of(
            Boolean.class, "true or false",
            Integer.class, "a whole number",
            Long.class, "a whole number",
            DataSize.class, "a size such as 24MB",
            Duration.class, "a duration such as 30s or 5m",
            InetAddress.class, "an address of this machine, such as 127.0.0.1");

    @Override
    public void initialize(ConfigurableApplicationContext context) {
        Environment settings = context.getEnvironment();
        for (String name : List.of("server.port", "management.server.port", "spring.mail.port")) {
            require(settings, name, Integer.class, port -> port >= -1 && port <= 65_535, "a port up to 65535");
        }
        for (String name : List.of("daybook.page-cache-size", "daybook.database.min-free-space")) {
            require(settings, name, DataSize.class, size -> !size.isNegative(), "a size such as 24MB");
        }
        require(settings, "daybook.backups.check-every", Duration.class, time -> time.toMillis() > 0, "a time above 0");
        if (settings.getProperty("server.port", "unset").isBlank()) {
            throw new Failure(refusal("server.port", "", "a port up to 65535"));
        }
    }

    /** A value is quoted only if it was meant as a number or the like, because a text may be a password. */
    public static String explain(BindException failure) {
        String name = failure.getName().toString();
        ConfigurationProperty property = failure.getProperty();
        String expected = EXPECTED.get(ClassUtils.resolvePrimitiveIfNecessary(
                failure.getTarget().getType().toClass()));
        if (property == null || expected == null) {
            return "The setting %s cannot be used (%s); correct or remove it."
                    .formatted(name, Failure.reasonOf(failure));
        }
        return refusal(name, property.getValue(), expected);
    }

    private static <T> void require(
            Environment settings, String name, Class<T> type, Predicate<T> rule, String expected) {
        Binder.get(settings).bind(name, type).ifBound(value -> {
            if (!rule.test(value)) {
                throw new Failure(refusal(name, settings.getProperty(name, ""), expected));
            }
        });
    }

    private static String refusal(String name, Object value, String expected) {
        String variable = name.replaceAll("[.-]", "_").toUpperCase(Locale.ROOT);
        return "%s (%s) cannot be \"%s\"; give %s.".formatted(variable, name, value, expected);
    }
}
