package blog.daybook;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.site.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.util.ClassUtils;

/** Holds docs/settings.md to the settings that the code reads. */
class DocumentedSettingsTest {

    private static final Pattern READ_BY_NAME =
            Pattern.compile("(?:\\$\\{|getProperty\\(\\s*\")(daybook\\.[a-z0-9.-]+)");

    @Test
    void itListsEverySettingAndNoOther() throws IOException {
        Set<String> documented = Pattern.compile("DAYBOOK_[A-Z0-9_]*[A-Z0-9]")
                .matcher(Files.readString(Path.of("docs/settings.md")))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());

        assertThat(documented)
                .containsExactlyInAnyOrderElementsOf(Stream.of(onTheSettingsPage(), bound(), readByName())
                        .flatMap(properties -> properties)
                        .map(property -> property.replaceAll("(?<=[a-z])(?=[A-Z])|[.-]", "_")
                                .toUpperCase(Locale.ROOT))
                        .collect(Collectors.toSet()));
    }

    private static Stream<String> onTheSettingsPage() {
        return Stream.of(Setting.values()).map(setting -> "daybook." + setting.field());
    }

    private static Stream<String> bound() {
        var scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.addIncludeFilter(new AnnotationTypeFilter(ConfigurationProperties.class));
        return scanner.findCandidateComponents("blog.daybook").stream()
                .map(bean -> ClassUtils.resolveClassName(bean.getBeanClassName(), null))
                .flatMap(type -> Stream.of(type.getRecordComponents())
                        .map(part -> type.getAnnotation(ConfigurationProperties.class)
                                        .value() + "." + part.getName()));
    }

    private static Stream<String> readByName() throws IOException {
        List<String> names = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path source : files.filter(Files::isRegularFile).toList()) {
                READ_BY_NAME.matcher(Files.readString(source)).results().forEach(found -> names.add(found.group(1)));
            }
        }
        return names.stream();
    }
}
