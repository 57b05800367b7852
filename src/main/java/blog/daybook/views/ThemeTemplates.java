package blog.daybook.views;

import blog.daybook.text.Decoding;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.templateresolver.AbstractConfigurableTemplateResolver;
import org.thymeleaf.templateresource.ITemplateResource;

/** Finds a template in the theme before the built-in resolver is asked. */
@Component
class ThemeTemplates extends AbstractConfigurableTemplateResolver {

    private final Theme theme;

    ThemeTemplates(Theme theme) {
        this.theme = theme;
        setOrder(0);
    }

    @Override
    protected @Nullable ITemplateResource computeTemplateResource(
            IEngineConfiguration configuration,
            @Nullable String owner,
            String template,
            String resourceName,
            String encoding,
            @Nullable Map<String, Object> attributes) {
        return theme.template(template).map(ThemeFile::new).orElse(null);
    }

    /** The file's encoding is detected, because not every editor saves UTF-8. */
    private record ThemeFile(Path file) implements ITemplateResource {

        @Override
        public String getDescription() {
            return file.toString();
        }

        @Override
        public String getBaseName() {
            return file.getFileName().toString();
        }

        @Override
        public boolean exists() {
            return true;
        }

        @Override
        public Reader reader() throws IOException {
            return new StringReader(Decoding.decode(Files.readAllBytes(file)));
        }

        @Override
        public ITemplateResource relative(String location) {
            return new ThemeFile(file.resolveSibling(location));
        }
    }
}
