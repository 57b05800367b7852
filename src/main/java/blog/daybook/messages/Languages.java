package blog.daybook.messages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import blog.daybook.platform.DataFolder;
import blog.daybook.text.Decoding;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.stereotype.Component;

/** The interface languages: the built-in bundles, and the files in the data folder that add to or amend them. */
@Component
public class Languages {

    /** The cookie that holds the language that a reader has chosen. */
    public static final String COOKIE = "language";

    private static final Logger LOG = LoggerFactory.getLogger(Languages.class);
    private static final Pattern ADDED_FILE =
            Pattern.compile("(?i)(?:messages_)?([a-z]{2,3}(?:[-_][a-z0-9]{2,8})*)\\.properties");

    private final Map<Locale, Map<String, String>> bundles = new LinkedHashMap<>();

    Languages(DataFolder data) throws IOException {
        bundles.put(Locale.ENGLISH, new HashMap<>());
        for (Resource bundle :
                new PathMatchingResourcePatternResolver().getResources("classpath*:messages/*.properties")) {
            String[] areaAndLanguage = requireNonNull(bundle.getFilename())
                    .replace(".properties", "")
                    .split("_", 2);
            add(areaAndLanguage.length == 1 ? "en" : areaAndLanguage[1], bundle.getContentAsString(UTF_8));
        }
        addFilesIn(data.root().resolve("languages"));
    }

    public List<Locale> all() {
        return bundles.keySet().stream()
                .sorted(Comparator.comparing(Locale::toLanguageTag))
                .toList();
    }

    /** The language that best serves a reader of the wanted one: the same, else one that differs only in region. */
    public Optional<Locale> closestTo(Locale wanted) {
        if (bundles.containsKey(wanted)) {
            return Optional.of(wanted);
        }
        return bundles.keySet().stream()
                .filter(language -> language.getLanguage().equals(wanted.getLanguage()))
                .min(Comparator.comparing(language -> language.getCountry().length()));
    }

    /** The language that a reader has chosen, or else the first one that their browser accepts. */
    public Optional<Locale> wanted(@Nullable String chosenTag, List<Locale> accepted) {
        Optional<Locale> chosen = chosenTag == null ? Optional.empty() : closestTo(Locale.forLanguageTag(chosenTag));
        for (int index = 0; chosen.isEmpty() && index < accepted.size(); index++) {
            chosen = closestTo(accepted.get(index));
        }
        return chosen;
    }

    /** Every English message, which is what a translator starts from. */
    public SortedMap<String, String> english() {
        return new TreeMap<>(bundles.getOrDefault(Locale.ENGLISH, Map.of()));
    }

    @Nullable
    String pattern(String key, Locale locale) {
        String pattern = bundleOf(closestTo(locale).orElse(Locale.ENGLISH)).get(key);
        return pattern != null ? pattern : bundleOf(Locale.ENGLISH).get(key);
    }

    private Map<String, String> bundleOf(Locale language) {
        return bundles.getOrDefault(language, Map.of());
    }

    private void addFilesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                addFile(file);
            }
        }
    }

    private void addFile(Path file) throws IOException {
        Matcher name = ADDED_FILE.matcher(file.getFileName().toString());
        if (!name.matches()) {
            LOG.warn("Skipped {}: a language file is named after its language, such as fr.properties", file);
            return;
        }
        try {
            add(name.group(1), Decoding.decode(Files.readAllBytes(file)));
        } catch (IllegalArgumentException e) {
            LOG.warn("Skipped {}: {}", file, e.getMessage());
        }
    }

    private void add(String tag, String text) throws IOException {
        Properties read = new Properties();
        read.load(new StringReader(text));
        Map<String, String> bundle =
                bundles.computeIfAbsent(Locale.forLanguageTag(tag.replace('_', '-')), language -> new HashMap<>());
        read.stringPropertyNames().forEach(key -> bundle.put(key, read.getProperty(key)));
    }
}
