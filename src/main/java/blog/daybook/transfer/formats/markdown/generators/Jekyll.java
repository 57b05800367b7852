package blog.daybook.transfer.formats.markdown.generators;

import blog.daybook.posts.Kind;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.formats.markdown.files.SitePaths;
import blog.daybook.transfer.formats.markdown.rules.Doubt;
import blog.daybook.transfer.formats.markdown.rules.JekyllDefaults;
import blog.daybook.transfer.formats.markdown.rules.Permalink;
import blog.daybook.transfer.io.Fields;
import java.time.ZonedDateTime;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.PatternMatchUtils;
import org.springframework.util.StringUtils;

/** A Jekyll site, or its {@code _posts} folder with nothing around it. */
class Jekyll extends Generator {

    static final String DEFAULT_PATTERN = "/:categories/:year/:month/:day/:title.html";

    private static final Map<String, String> STYLES = Map.of(
            "date", DEFAULT_PATTERN,
            "pretty", "/:categories/:year/:month/:day/:title/",
            "ordinal", "/:categories/:year/:y_day/:title.html",
            "weekdate", "/:categories/:year/W:week/:short_day/:title.html",
            "none", "/:categories/:title.html");
    private static final Pattern NOT_CONTENT =
            Pattern.compile("(?:_site|_layouts|_includes|_sass|_data|_plugins|vendor|themes|public|layouts)/.*");

    private final String root;
    private final String collections;
    private final JekyllDefaults defaults;

    Jekyll(String name, SiteFiles site, Fields config, String root) {
        super(name, site, config);
        this.root = root;
        this.collections = root + SitePaths.folder(config.text("collections_dir"));
        this.defaults = new JekyllDefaults(config);
    }

    static Optional<Generator> recognise(SiteFiles site) {
        Optional<String> name = site.find(List.of("_config"), "yml", "yaml", "toml");
        boolean hasPosts = site.hasFolder("_posts")
                || site.namesMatching(".*/_posts/.*").findAny().isPresent();
        boolean another = UnknownProject.namesAnotherGenerator(site);
        if (name.isEmpty()
                ? another || !site.hasFolder("_posts")
                : !hasPosts && (another || site.hasFolder("content"))) {
            return Optional.empty();
        }
        Fields config = name.map(site::data).orElse(Fields.NONE);
        String source = SitePaths.folder(config.text("source"));
        return Optional.of(new Jekyll("Jekyll", site, config, site.hasFolder(source) ? source : ""));
    }

    @Override
    Optional<String> rootOf(String path) {
        return rootAmong(path.startsWith(collections + "_") ? List.of(collections) : List.of(root), path)
                .filter(found ->
                        !NOT_CONTENT.matcher(path.substring(found.length())).matches());
    }

    @Override
    public PostFile withSiteValues(PostFile file) {
        return file.fields().exists() || file.isInPostFolder()
                ? file.withDefaults(defaults.of(file.name(), typeOf(file)))
                : file;
    }

    /** The collection that the file belongs to, as the scope of a default names it. */
    private String typeOf(PostFile file) {
        String folder = file.section().replaceFirst("^_", "");
        return isBlogPost(file) ? "posts" : file.name().startsWith("_") && isCollection(folder) ? folder : "pages";
    }

    private boolean isCollection(String name) {
        return config().get("collections").node().has(name);
    }

    private static boolean isBlogPost(PostFile file) {
        return file.name().matches("(.*/)?_(posts|drafts)/.*");
    }

    @Override
    public boolean isPost(PostFile file, String body) {
        boolean forwards = file.fields().get("redirect_to").exists() && body.isBlank();
        return !forwards
                && (isBlogPost(file) ? !isAboutTheProject(file) : file.fields().exists() && super.isPost(file, body));
    }

    @Override
    public Kind kindOf(PostFile file, boolean besidePosts) {
        return isBlogPost(file) ? Kind.POST : file.date().isEmpty() ? Kind.PAGE : file.kind(besidePosts);
    }

    @Override
    public boolean neverBuilt(PostFile file) {
        List<String> included = config().get("include").texts();
        boolean hidden = Arrays.stream(file.name().split("/"))
                .anyMatch(part -> part.matches("[_#~].*")
                        && !part.matches("_posts|_drafts|_pages")
                        && !included.contains(part)
                        && !config().get("collections").get(part.substring(1)).isTrue("output"));
        boolean excluded = config().get("exclude").texts().stream()
                .filter(pattern -> !included.contains(pattern))
                .map(pattern -> pattern.replaceAll("^\\.?/|/$", ""))
                .anyMatch(pattern ->
                        SitePaths.upFrom(file.name()).anyMatch(path -> PatternMatchUtils.simpleMatch(pattern, path)));
        return hidden || excluded || (isBlogPost(file) && file.date().isEmpty());
    }

    /** Jekyll builds no post whose name lacks a date, but other generators that use such a folder do. */
    @Override
    public Optional<Doubt> doubtAbout(PostFile file) {
        if (config().exists()
                && isBlogPost(file)
                && !StringUtils.getFilename(file.name()).matches("\\d{2,4}-\\d\\d?-\\d\\d?-.*")) {
            return Optional.of(Doubt.ofRule("_posts/YYYY-MM-DD-title.md"));
        }
        return defaults.doubtAbout(file.name(), typeOf(file));
    }

    @Override
    public boolean allowsLooseFrontMatter() {
        return true;
    }

    /** Jekyll's paginator skips hidden posts. A plug-in of the site's own may have done more to them. */
    @Override
    public boolean onlyUnlists(String mark) {
        return mark.matches("(hidden|unlisted): true")
                && config().exists()
                && site().namesMatching("_?plugins/.*\\.rb")
                        .map(site()::text)
                        .noneMatch(code -> code.contains("hidden") || code.contains("unlisted"));
    }

    @Override
    public List<String> addresses(PostFile file, Kind kind) {
        String stated = file.fields().text("permalink");
        String pattern = stated.isEmpty() ? patternOf(file) : stated;
        List<String> addresses = new ArrayList<>(
                Permalink.withoutIndexFile(permalink(file).expand(STYLES.getOrDefault(pattern, pattern))));
        // GitHub Pages serves "a.html" as "a" too, and a pattern without an ending makes such a file.
        List.copyOf(addresses).stream()
                .filter(address -> !address.matches(".*(/|\\.\\w{2,4})"))
                .forEach(address -> addresses.add(address + ".html"));
        // Jekyll does not use "url", which may hold the post's address on an even older blog.
        addresses.addAll(statedAddress(file, "url", "path"));
        return addresses;
    }

    private String patternOf(PostFile file) {
        String style = config().text("permalink").isEmpty() ? "date" : config().text("permalink");
        String type = typeOf(file);
        String own = config().get("collections").get(type).text("permalink");
        if (!own.isEmpty() || type.equals("posts")) {
            return own.isEmpty() ? style : own;
        }
        String postPattern = STYLES.getOrDefault(style, style);
        String ending = postPattern.endsWith("/") ? "/" : postPattern.matches(".*(\\.html|:output_ext)") ? ".html" : "";
        return type.equals("pages") ? "/:path" + (file.isBundleIndex() ? "/" : ending) : "/:collection/:path" + ending;
    }

    @Override
    Optional<String> placeholder(String placeholder, PostFile file, ZonedDateTime date) {
        String slug = file.slugOr(isBlogPost(file) ? file.undatedStem() : file.stem());
        return Optional.ofNullable(
                switch (placeholder) {
                    case "title" -> slugify(slug, "._~!$&'()+,;=@");
                    case "slug" -> slugify(slug, "");
                    case "name" -> slugify(file.stem(), "");
                    case "basename" -> file.stem();
                    case "collection" -> typeOf(file);
                    case "path" ->
                        typeOf(file).equals("pages")
                                ? file.route()
                                : file.route().replaceFirst("^_[^/]*/", "");
                    case "categories" -> String.join("/", categoriesOf(file));
                    case "slugified_categories" ->
                        categoriesOf(file).stream()
                                .map(name -> slugify(name, ""))
                                .collect(Collectors.joining("/"));
                    case "week" -> "%02d".formatted(date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
                    default -> null;
                });
    }

    /** The folders above {@code _posts} are categories too. */
    private List<String> categoriesOf(PostFile file) {
        String above = file.name().contains("/_posts/") ? file.name().replaceFirst("/_posts/.*", "") : "";
        return Stream.concat(Arrays.stream(above.split("/")), Taxonomy.CATEGORIES.namesIn(file, this).stream())
                .map(name -> name.toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
    }

    private static String slugify(String text, String kept) {
        return text.replaceAll("[^\\p{L}\\p{M}\\p{Nd}" + kept + "]+", "-").replaceAll("^-|-$", "");
    }

    @Override
    public List<String> splitTerms(String text) {
        return Taxonomy.splitAtSpaces(text);
    }

    @Override
    public List<String> termPages(Taxonomy taxonomy, String term) {
        String archive = config().get("jekyll-archives").get("permalinks").text(taxonomy.singular());
        return Stream.concat(
                        Stream.of(archive)
                                .filter(pattern -> !pattern.isEmpty())
                                .map(pattern -> pattern.replace(":name", slugify(term, ""))),
                        super.termPages(taxonomy, term).stream())
                .toList();
    }
}
