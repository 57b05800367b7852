package blog.daybook.transfer.formats.markdown.generators;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import blog.daybook.posts.Kind;
import blog.daybook.transfer.formats.markdown.files.Layers;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.Script;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.formats.markdown.files.SitePaths;
import blog.daybook.transfer.formats.markdown.rules.AstroRoutes;
import blog.daybook.transfer.formats.markdown.rules.Doubt;
import blog.daybook.transfer.formats.markdown.rules.Permalink;
import blog.daybook.transfer.formats.markdown.syntax.Syntax;
import blog.daybook.transfer.io.Fields;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** An Astro site. Its posts are in content collections, or are pages of their own under {@code src/pages}. */
final class Astro extends Generator {

    private static final String PAGES = "src/pages/";
    private static final String COLLECTIONS = "src/content/";
    private static final Pattern LANGUAGE_FOLDER = Pattern.compile("([a-z]{2}(?:-[a-z]{2,4})?)/(.+)");
    private static final Pattern DRAFT_BY_DEFAULT = Pattern.compile(
            "\\b(draft) : z [^,}]*?default \\( (true) \\)|\\b(published?) : z [^,}]*?default \\( (false) \\)");

    /** Maps the folders that loaders read to the patterns of their files. */
    private final Map<String, List<String>> loaded = new HashMap<>();

    private final Fields defaults;
    private final List<String> locales;
    private final AstroRoutes routes;
    private final boolean buildsFiles;
    private final Map<String, String> moved = new HashMap<>();

    private Astro(SiteFiles site, Script config) {
        super(
                "Astro",
                site,
                Layers.of(Map.of(
                        "url",
                        firstText(config, "site"),
                        "baseurl",
                        firstText(config, "base").replaceFirst("^(?=\\w)", "/"),
                        "language",
                        firstText(config, "defaultLocale"))));
        Script collections = site.find(List.of("src/content.config", "src/content/config"), "ts", "js", "mjs", "mts")
                .map(site::script)
                .orElseGet(() -> Script.ofJavaScript(""));
        collections.argumentsOf("glob").stream().flatMap(List::stream).forEach(loader -> {
            String base = loader.text("base").isEmpty()
                    ? computedFolder(loader.get("base"), collections)
                    : loader.text("base");
            if (!base.isEmpty()) {
                loaded.put(SitePaths.folder(base), loader.get("pattern").texts());
            }
        });
        this.defaults = Layers.of(DRAFT_BY_DEFAULT
                .matcher(collections.code())
                .results()
                .collect(Collectors.toMap(
                        found -> requireNonNullElse(found.group(1), found.group(3)),
                        found -> requireNonNullElse(found.group(2), found.group(4)),
                        (first, other) -> first)));
        this.locales = config.valuesOf("locales").stream()
                .flatMap(list -> list.texts().stream())
                .toList();
        this.routes = new AstroRoutes(site);
        this.buildsFiles = config.valuesOf("format").stream().map(Fields::text).anyMatch("file"::equals);
        for (Fields redirects : config.valuesOf("redirects")) {
            for (String source : redirects.node().propertyNames()) {
                Fields rule = redirects.get(source);
                String target = rule.node().isObject() ? rule.text("destination") : rule.text();
                if (source.matches("/[^\\[]*") && target.matches("(/|https?://)[^\\[]*")) {
                    moved.put(source, target);
                }
            }
        }
    }

    static Optional<Generator> recognise(SiteFiles site) {
        return site.find(List.of("astro.config"), "mjs", "ts", "js", "mts", "cjs")
                .map(name -> new Astro(site, site.script(name)));
    }

    private static String firstText(Script config, String name) {
        return config.valuesOf(name).stream().map(Fields::text).findFirst().orElse("");
    }

    /** Reads a folder such as <code>`./${BLOG_PATH}`</code>, whose only variable is a constant of the same file. */
    private static String computedFolder(Fields base, Script script) {
        Matcher template =
                Pattern.compile("\"([^\"$]*)\\$\\{(\\w+)}([^\"$]*)\"").matcher(Script.codeOf(base));
        return template.matches()
                        && script.variables().get(template.group(2)).node().isString()
                ? template.group(1) + script.variables().text(template.group(2)) + template.group(3)
                : "";
    }

    /** A collection's files are named from the folder above it, so that their section is the collection. */
    @Override
    Optional<String> rootOf(String path) {
        return rootAmong(loaded.keySet(), path)
                .map(base -> base.replaceFirst("[^/]+/$", ""))
                .or(() -> rootAmong(List.of(PAGES, COLLECTIONS), path));
    }

    @Override
    public PostFile withSiteValues(PostFile file) {
        if (!file.fields().exists()) {
            return file;
        }
        Fields language = Arrays.stream(file.folders().split("/"))
                .filter(locales::contains)
                .map(locale -> Layers.of(Map.of("lang", locale)))
                .findFirst()
                .orElse(Fields.NONE);
        return (file.root().equals(PAGES) ? file : file.withDefaults(defaults)).withDefaults(language);
    }

    @Override
    public boolean isPost(PostFile file, String body) {
        return !file.stem().equals("-index") && super.isPost(file, body);
    }

    /** Astro leaves out underscored names, but a loader does so only if its pattern says so. */
    @Override
    public boolean neverBuilt(PostFile file) {
        Optional<String> base = rootAmong(loaded.keySet(), file.sitePath());
        if (base.isEmpty()) {
            return SitePaths.hasUnderscoredPart(file.name());
        }
        String name = file.sitePath().substring(base.get().length());
        List<String> patterns = loaded.getOrDefault(base.get(), List.of()).stream()
                .map(glob -> glob.replaceAll("\\[[!^]_]", "")
                        .replace('(', '{')
                        .replace(')', '}')
                        .replace('|', ','))
                .toList();
        return requireNonNull(StringUtils.getFilename(name)).startsWith("_")
                || patterns.stream()
                        .anyMatch(glob -> glob.startsWith("!") && SitePaths.isCovered(name, List.of(glob.substring(1))))
                || (!patterns.isEmpty()
                        && patterns.stream().noneMatch(glob -> glob.contains("[") || SitePaths.matches(glob, name)));
    }

    @Override
    public Optional<Doubt> doubtAbout(PostFile file) {
        return file.root().equals(PAGES) ? Optional.empty() : routes.doubtAbout(file);
    }

    @Override
    public List<String> addresses(PostFile file, Kind kind) {
        Stream<String> paths =
                file.root().equals(PAGES) ? Stream.of(Permalink.literal("/" + file.route())) : pathsOf(file);
        return paths.flatMap(path -> buildsFiles ? Stream.of(path + ".html", path + "/") : Stream.of(path + "/"))
                .map(address -> address.replaceAll("/{2,}", "/"))
                .distinct()
                .toList();
    }

    private Stream<String> pathsOf(PostFile file) {
        String id = file.slugOr(slugify(file.route().substring(file.route().indexOf('/') + 1)));
        return routes.prefixOf(file).stream()
                .flatMap(prefix -> permalink(file).expand(prefix).stream())
                .flatMap(prefix -> Stream.of(id, id.replaceAll("(?<![^/])_[^/]*/", ""))
                        .flatMap(name -> inLanguage(prefix, name, file)));
    }

    /** A route with a language takes it from the entry's first folder. The default language may be left out. */
    private Stream<String> inLanguage(String prefix, String id, PostFile file) {
        if (!prefix.contains(AstroRoutes.LANGUAGE)) {
            return Stream.of(prefix + id);
        }
        Matcher folder = LANGUAGE_FOLDER.matcher(id);
        boolean filed = folder.matches();
        String name = filed ? folder.group(2) : id;
        String code = filed ? folder.group(1) : file.language().isEmpty() ? language() : file.language();
        return (code.equalsIgnoreCase(language()) ? Stream.of(code, "") : Stream.of(code))
                .map(spelling -> prefix.replace(AstroRoutes.LANGUAGE, spelling) + name);
    }

    @Override
    public Map<String, String> redirects() {
        Map<String, String> redirects = super.redirects();
        redirects.putAll(moved);
        return redirects;
    }

    /** Astro spells each part of a path as GitHub spells the anchor of a heading. */
    private static String slugify(String path) {
        return path.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}_ /-]", "")
                .replace(' ', '-');
    }

    @Override
    public Syntax syntax() {
        return super.syntax().with(Syntax.Feature.SOURCE_ALIASES);
    }
}
