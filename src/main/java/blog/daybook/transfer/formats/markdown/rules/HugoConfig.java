package blog.daybook.transfer.formats.markdown.rules;

import static java.util.Objects.requireNonNull;

import blog.daybook.transfer.formats.markdown.files.Layers;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.formats.markdown.files.SitePaths;
import blog.daybook.transfer.formats.markdown.files.SiteRegex;
import blog.daybook.transfer.io.Fields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/**
 * The configuration of a Hugo site, which may be spread over many files.
 *
 * @param contentFolders maps each folder of content to its language, which is empty if it is not for one language
 */
public record HugoConfig(Fields values, boolean isPresent, Map<String, String> contentFolders) {

    private static final String[] ENDINGS = {"toml", "yaml", "yml", "json"};

    public static HugoConfig of(SiteFiles site) {
        List<Fields> layers = new ArrayList<>();
        // Other programs have a config.json too, so that file counts only with Hugo's baseURL in it.
        site.find(List.of("hugo", "config"), ENDINGS)
                .filter(name -> !name.equals("config.json") || site.text(name).matches("(?is).*\"baseURL\".*"))
                .ifPresent(name -> layers.add(site.data(name)));
        for (String environment : List.of("_default", "production")) {
            site.namesMatching("config/" + environment + "/[^/]+\\.(" + String.join("|", ENDINGS) + ")")
                    .forEach(name -> layers.add(partIn(name, site.data(name))));
        }
        Fields values = Layers.merge(layers);
        return new HugoConfig(values, !layers.isEmpty(), contentFoldersIn(values));
    }

    /** A file such as {@code params.toml} holds one part, and {@code params.de.toml} holds it for one language. */
    private static Fields partIn(String path, Fields values) {
        String[] name = requireNonNull(StringUtils.getFilename(path)).split("\\.", -1);
        boolean whole = name[0].matches("hugo|config") || (name.length > 2 && name[0].equals("languages"));
        Fields part = whole || (values.node().size() == 1 && values.node().has(name[0]))
                ? values
                : Layers.of(name[0], values);
        return name.length > 2 ? Layers.of("languages", Layers.of(name[1], part)) : part;
    }

    private static Map<String, String> contentFoldersIn(Fields values) {
        Map<String, String> folders = new HashMap<>();
        folders.put(values.get("contentDir").exists() ? SitePaths.folder(values.text("contentDir")) : "content/", "");
        contentMounts(values).forEach(mount -> folders.put(SitePaths.folder(mount.text("source")), mount.text("lang")));
        for (String language : values.get("languages").node().propertyNames()) {
            String folder =
                    SitePaths.folder(values.get("languages").get(language).text("contentDir"));
            if (!folder.isEmpty()) {
                folders.merge(folder, language, (first, other) -> folder.equals("content/") ? "" : other);
            }
        }
        return folders;
    }

    private static Stream<Fields> contentMounts(Fields values) {
        return values.get("module").get("mounts").members().stream()
                .filter(mount -> mount.text("target").matches("content/?"));
    }

    public boolean ignores(PostFile file) {
        boolean unmounted = contentMounts(values)
                .filter(mount -> SitePaths.folder(mount.text("source")).equals(file.root()))
                .anyMatch(mount -> leavesOut(mount, file.name()));
        return unmounted
                || values.get("disableLanguages").texts().contains(file.translation())
                || values.get("languages").get(file.translation()).isTrue("disabled")
                || values.get("ignoreFiles").texts().stream()
                        .anyMatch(regex -> SitePaths.upFrom("/" + file.sitePath())
                                .anyMatch(path -> SiteRegex.find(regex, path).isPresent()));
    }

    public Optional<Doubt> doubtAbout(PostFile file) {
        return values.get("ignoreFiles").texts().stream()
                .filter(regex -> !SiteRegex.canEvaluate(regex, "/" + file.sitePath()))
                .findFirst()
                .map(regex -> Doubt.ofRule("ignoreFiles: " + regex));
    }

    private static boolean leavesOut(Fields mount, String name) {
        Map<Boolean, List<String>> byNegation = mount.get("files", "includeFiles").texts().stream()
                .collect(Collectors.partitioningBy(
                        glob -> glob.startsWith("!"),
                        Collectors.mapping(glob -> glob.replaceFirst("^! ?", ""), Collectors.toList())));
        List<String> included = byNegation.getOrDefault(false, List.of());
        return SitePaths.isCovered(name, mount.get("excludeFiles").texts())
                || SitePaths.isCovered(name, byNegation.getOrDefault(true, List.of()))
                || !(included.isEmpty() || SitePaths.isCovered(name, included));
    }

    /** The pattern of the addresses in a section, or empty. */
    public String permalinkOf(String section, String language) {
        Fields own = values.get("languages")
                .get(language.isEmpty() ? defaultLanguage() : language)
                .get("permalinks");
        Fields patterns = Layers.merge(List.of(values.get("permalinks"), own));
        String key = section.isEmpty() ? "/" : section;
        return patterns.get("page").get(key).exists() ? patterns.get("page").text(key) : patterns.text(key);
    }

    public String termPermalinkOf(String taxonomy) {
        Fields patterns = values.get("permalinks");
        return patterns.get("term").get(taxonomy).exists()
                ? patterns.get("term").text(taxonomy)
                : patterns.text(taxonomy);
    }

    public boolean isTaxonomy(String path) {
        return Stream.concat(
                        Stream.of("tags", "categories"),
                        values.get("taxonomies").node().valueStream().map(name -> new Fields(name).text()))
                .anyMatch(plural -> path.startsWith(plural + "/"));
    }

    public String defaultLanguage() {
        return values.get("defaultContentLanguage").exists() ? values.text("defaultContentLanguage") : "en";
    }

    /** The prefix of a language's addresses, such as {@code /de}. The empty language is the default one. */
    public String prefixOf(String language) {
        String named = language.isEmpty() ? defaultLanguage() : language;
        boolean atTheRoot =
                named.equalsIgnoreCase(defaultLanguage()) && !values.isTrue("defaultContentLanguageInSubdir");
        boolean configured =
                values.get("languages").node().propertyNames().stream().anyMatch(named::equalsIgnoreCase);
        return configured && !atTheRoot ? "/" + named : "";
    }

    public Stream<String> prefixes() {
        return Stream.concat(
                        Stream.of(""),
                        values.get("languages").node().propertyNames().stream().map(this::prefixOf))
                .distinct();
    }
}
