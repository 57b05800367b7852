package blog.daybook.cli.startup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;

/** Spring Boot reads application.properties as Latin-1, and editors save it as UTF-8. This makes both work. */
public final class Utf8Properties implements ApplicationContextInitializer<ConfigurableApplicationContext> {

    @Override
    public void initialize(ConfigurableApplicationContext context) {
        MutablePropertySources sources = context.getEnvironment().getPropertySources();
        for (PropertySource<?> source : sources) {
            if (source instanceof OriginTrackedMapPropertySource file
                    && file.getName().contains(".properties")) {
                Map<String, Object> values = new LinkedHashMap<>(file.getSource());
                values.replaceAll((name, value) -> asUtf8(value.toString()));
                sources.replace(file.getName(), new OriginTrackedMapPropertySource(file.getName(), values, true));
            }
        }
    }

    private static String asUtf8(String text) {
        try {
            return UTF_8.newDecoder()
                    .decode(ISO_8859_1.newEncoder().encode(CharBuffer.wrap(text)))
                    .toString();
        } catch (CharacterCodingException e) {
            return text;
        }
    }
}
