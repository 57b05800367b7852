package blog.daybook.transfer.formats.markdown;

import static java.util.Objects.requireNonNull;

import blog.daybook.site.Setting;
import blog.daybook.site.Settings;
import blog.daybook.text.Text;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.model.UnreadableException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The generator that a folder appears to be made for, which decides which of its files are content.
 *
 * @param content the subfolder that holds the content, with its slash, or empty
 */
record SiteLayout(Generator generator, Fields config, String content) {

    private static final List<String> CONFIGS = List.of(
            "_config.yml",
            "_config.yaml",
            "hugo.toml",
            "hugo.yaml",
            "hugo.yml",
            "hugo.json",
            "zola.toml",
            "config.toml",
            "config.yaml",
            "config.yml",
            "config/_default/hugo.toml",
            "config/_default/hugo.yaml",
            "config/_default/config.yaml",
            "config/_default/config.toml");
    private static final Pattern NON_CONTENT_FOLDERS = Pattern.compile(
            "(?:_site|_layouts|_includes|_sass|_data|_plugins|vendor|themes|public|archetypes|scaffolds|layouts)/.*");

    enum Generator {
        JEKYLL,
        HEXO,
        /** Hugo or Zola, which lay out a site in the same way. */
        HUGO,
        OBSIDIAN,
        DAYBOOK,
        UNKNOWN
    }

    static SiteLayout of(Folder folder, Notes notes) throws IOException {
        if (folder.file(MarkdownExport.MANIFEST).isPresent()) {
            return new SiteLayout(Generator.DAYBOOK, read(folder, MarkdownExport.MANIFEST, notes), "");
        }
        Optional<String> name = CONFIGS.stream()
                .filter(config -> folder.file(config).isPresent())
                .findFirst();
        Fields config = name.isPresent() ? read(folder, name.get(), notes) : Fields.NONE;
        if (Vault.isQuartzSite(folder)) {
            return new SiteLayout(
                    Generator.OBSIDIAN, Vault.configOf(folder.root().resolve("content")), "content/");
        }
        if (folder.hasFolder("source/_posts")) {
            return new SiteLayout(
                    folder.hasFolder("source/_layouts") ? Generator.JEKYLL : Generator.HEXO, config, "source/");
        }
        if (folder.hasFolder("_posts")
                || name.filter(found -> found.startsWith("_")).isPresent()) {
            return new SiteLayout(Generator.JEKYLL, config, "");
        }
        String content = config.get("contentDir").exists() ? Translations.contentFolderIn(config) : "content/";
        if (folder.hasFolder(content)
                && (name.isPresent() || folder.hasFolder("static") || folder.hasFolder("themes"))) {
            return new SiteLayout(Generator.HUGO, withFilesOfParts(config, folder, notes), content);
        }
        return Vault.surrounds(folder)
                ? new SiteLayout(Generator.OBSIDIAN, config.exists() ? config : Vault.configOf(folder.root()), "")
                : new SiteLayout(Generator.UNKNOWN, config, "");
    }

    /** Hugo lets each part of the configuration have a file of its own. */
    private static Fields withFilesOfParts(Fields config, Folder folder, Notes notes) throws IOException {
        ObjectNode whole =
                config.node() instanceof ObjectNode read ? read.deepCopy() : JsonNodeFactory.instance.objectNode();
        for (String part : List.of("permalinks", "languages")) {
            for (String name : List.of("config/_default/" + part + ".toml", "config/_default/" + part + ".yaml")) {
                if (folder.file(name).isPresent()) {
                    whole.set(part, read(folder, name, notes).node());
                }
            }
        }
        return new Fields(whole);
    }

    private static Fields read(Folder folder, String name, Notes notes) throws IOException {
        try {
            String text = new TextFile(folder.file(name).orElseThrow(), name, null).read(notes);
            return FrontMatter.parse(text, requireNonNull(StringUtils.getFilenameExtension(name)));
        } catch (JacksonException | UnreadableException e) {
            notes.add(Reason.UNREADABLE_FILE, name, Text.cut(Text.line(e.getMessage()), 200));
            return Fields.NONE;
        }
    }

    /** A file that is imported by itself counts as content, even outside the content folder. */
    SiteLayout around(Set<String> names) {
        return names.size() == 1 && !content.isEmpty() && names.stream().noneMatch(this::isContent)
                ? new SiteLayout(generator, config, "")
                : this;
    }

    SiteLayout asVault() {
        return new SiteLayout(Generator.OBSIDIAN, config, content);
    }

    boolean isVault() {
        return generator == Generator.OBSIDIAN;
    }

    boolean isHexo() {
        return generator == Generator.HEXO;
    }

    boolean isContent(String name) {
        return (name.startsWith(content) || !translations().languageOf(name).isEmpty())
                && !(isSite()
                        && NON_CONTENT_FOLDERS.matcher(name.substring(content.length())).matches());
    }

    PostFile fileAt(Path path, String name, Fields fields) {
        String language = translations().languageOf(name);
        return new PostFile(path, name.substring(contentIn(language).length()), language, fields);
    }

    /** The file's path from the site's folder, with a leading slash. */
    String pathOf(PostFile file) {
        return "/" + contentIn(file.folderLanguage()) + file.name();
    }

    private String contentIn(String language) {
        return language.isEmpty() ? content : translations().folderOf(language);
    }

    Translations translations() {
        return new Translations(generator == Generator.HUGO ? config : Fields.NONE);
    }

    /** How the addresses spell a tag or a category, which Hexo may look up in a table. */
    String slugOfTerm(String name, String table) {
        return isHexo() ? new HexoNames(config).term(name, table) : name;
    }

    /** Whether the folder is a Jekyll or Hexo site. These generators ignore files without front matter. */
    boolean isSite() {
        return generator == Generator.JEKYLL || generator == Generator.HEXO;
    }

    Optional<ZoneId> zone() {
        String name = config.text("timezone", "time_zone");
        return Optional.of(name).filter(Settings::isZone).map(ZoneId::of);
    }

    /** The address that the site was served at, or empty. */
    String home() {
        String url = StringUtils.trimTrailingCharacter(config.text("url", "baseURL", "base_url"), '/');
        String subPath = config.get("url").exists() ? config.text("baseurl") : "";
        return url.startsWith("http") ? url + (subPath.startsWith("/") ? subPath : "") : "";
    }

    /** The configured pattern of addresses in a section, or empty. */
    String permalinks(String section) {
        Fields patterns = config.get("permalinks");
        return patterns.exists()
                ? (patterns.get("page").node().isObject() ? patterns.get("page") : patterns).text(section)
                : config.get("defaults").members().stream()
                        .filter(rule -> rule.get("scope").text("type", "path").matches("_?posts?"))
                        .map(rule -> rule.get("values").text("permalink"))
                        .filter(pattern -> !pattern.isEmpty())
                        .findFirst()
                        .orElse(config.text("permalink"));
    }

    Map<Setting, String> settings() {
        Map<Setting, String> settings = new EnumMap<>(Setting.class);
        settings.put(Setting.TITLE, config.text("title"));
        settings.put(Setting.TAGLINE, config.text("tagline", "subtitle", "description"));
        settings.put(
                Setting.LANGUAGE,
                config
                        .get("language", "lang", "languageCode", "default_language", "defaultContentLanguage")
                        .texts()
                        .stream()
                        .findFirst()
                        .orElse(""));
        settings.put(Setting.TIME_ZONE, config.text("timezone", "time_zone"));
        return settings;
    }
}
