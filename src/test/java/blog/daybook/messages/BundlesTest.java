package blog.daybook.messages;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.platform.DataFolder;
import com.ibm.icu.text.MessageFormat;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BundlesTest {

    private static final Path SOURCES = Path.of("src/main");
    private static final Pattern USE = Pattern.compile(
            "(?:#\\{|messages\\.get\\(\"|message = \"\\{|refusal\\([^,]+, \"|redirect, \")([a-z]\\w*\\.[\\w.]*\\w)[}(\"]");

    @ParameterizedTest
    @ValueSource(strings = {"de", "zh_CN"})
    void aTranslationHasEveryKeyAndOnlyArgumentsThatAreGiven(String language) throws IOException {
        Map<String, String> english = bundle("[a-z-]+");
        Map<String, String> translated = bundle("[a-z-]+_" + language);

        assertThat(translated.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
        english.forEach(
                (key, text) -> assertThat(argumentsOf(translated.get(key)).isEmpty())
                        .as(key)
                        .isEqualTo(argumentsOf(text).isEmpty()));
    }

    @Test
    void everyKeyThatTheCodeNamesHasAMessage() throws IOException {
        Set<String> named = new TreeSet<>();
        for (Path file : files(SOURCES, ".*\\.(html|java)")) {
            USE.matcher(Files.readString(file)).results().forEach(use -> named.add(use.group(1)));
        }

        assertThat(named).hasSizeGreaterThan(100).isSubsetOf(bundle("[a-z-]+").keySet());
    }

    @Test
    void oneFileInTheDataFolderAddsALanguageWithItsOwnPlurals(@TempDir Path data) throws IOException {
        Files.writeString(
                Files.createDirectory(data.resolve("languages")).resolve("ru.properties"),
                "\uFEFFcomments.count={0, plural, one {# отзыв} few {# отзыва} other {# отзывов}}\r\n",
                StandardCharsets.UTF_16LE);
        Languages languages = new Languages(new DataFolder(data));
        Messages messages = new Messages(languages);
        Locale russian = languages.closestTo(Locale.forLanguageTag("ru-RU")).orElseThrow();

        assertThat(Stream.of(21, 22, 25)
                        .map(count -> messages.getMessage("comments.count", new Object[] {count}, russian)))
                .containsExactly("21 отзыв", "22 отзыва", "25 отзывов");
        assertThat(messages.getMessage("tags.title", null, russian)).isEqualTo("Tags");
    }

    private static Set<String> argumentsOf(String message) {
        return new MessageFormat(message).getArgumentNames();
    }

    private static Map<String, String> bundle(String name) throws IOException {
        Map<String, String> messages = new TreeMap<>();
        for (Path file : files(SOURCES.resolve("resources/messages"), name + "\\.properties")) {
            Properties area = new Properties();
            area.load(new StringReader(Files.readString(file)));
            area.stringPropertyNames()
                    .forEach(key -> assertThat(messages.put(key, area.getProperty(key)))
                            .as(key + " is defined twice")
                            .isNull());
        }
        return messages;
    }

    private static List<Path> files(Path folder, String name) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(name))
                    .toList();
        }
    }
}
