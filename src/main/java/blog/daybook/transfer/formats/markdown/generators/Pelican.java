package blog.daybook.transfer.formats.markdown.generators;

import blog.daybook.posts.Kind;
import blog.daybook.posts.tags.TagName;
import blog.daybook.transfer.formats.markdown.files.FrontMatter;
import blog.daybook.transfer.formats.markdown.files.Layers;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.Script;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.formats.markdown.files.SitePaths;
import blog.daybook.transfer.formats.markdown.files.SiteRegex;
import blog.daybook.transfer.formats.markdown.rules.Doubt;
import blog.daybook.transfer.formats.markdown.rules.Permalink;
import blog.daybook.transfer.formats.markdown.rules.Slugs;
import blog.daybook.transfer.formats.markdown.syntax.Syntax;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Notes;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** A Pelican site. Its settings are Python, of which only the literal values are read. */
final class Pelican extends Generator {

    private static final Pattern FIELD = Pattern.compile("\\{(\\w++)(?::([^{}]*+))?}");
    private static final Map<String, String> DEFAULTS = Map.of(
            "ARTICLE_URL", "{slug}.html",
            "ARTICLE_LANG_URL", "{slug}-{lang}.html",
            "PAGE_URL", "pages/{slug}.html",
            "PAGE_LANG_URL", "pages/{slug}-{lang}.html",
            "TAG_URL", "tag/{slug}.html",
            "CATEGORY_URL", "category/{slug}.html",
            "PAGE_PATHS", "pages",
            "DEFAULT_LANG", "en",
            "DEFAULT_CATEGORY", "misc");
    private static final List<String> DRAFT_RULES = List.of(
            "DEFAULT_METADATA",
            "EXTRA_PATH_METADATA",
            "IGNORE_FILES",
            "ARTICLE_PATHS",
            "ARTICLE_EXCLUDES",
            "PAGE_EXCLUDES");

    private final Fields settings;
    private final String code;
    private final String root;

    private Pelican(SiteFiles site, Fields settings, String code) {
        super(
                "Pelican",
                site,
                Layers.of(Map.of(
                        "title", settings.text("SITENAME"),
                        "tagline", settings.text("SITESUBTITLE"),
                        "url", settings.text("SITEURL"),
                        "timezone", settings.text("TIMEZONE"),
                        "language", settings.text("DEFAULT_LANG"),
                        "author", settings.text("AUTHOR"))));
        String path = SitePaths.folder(settings.text("PATH"));
        this.settings = settings;
        this.code = code;
        this.root = path.isEmpty() && site.hasFolder("content") ? "content/" : path;
    }

    /** The settings for publishing override those for previews. */
    static Optional<Generator> recognise(SiteFiles site) {
        return site.find(List.of("pelicanconf", "pelican.conf"), "py").map(name -> {
            Script preview = site.script(name);
            Script publishing = site.script("publishconf.py");
            return new Pelican(
                    site,
                    Layers.merge(List.of(Layers.of(DEFAULTS), preview.variables(), publishing.variables())),
                    preview.code() + " " + publishing.code());
        });
    }

    @Override
    Optional<String> rootOf(String path) {
        return rootAmong(List.of(root), path).filter(found -> !path.matches("(output|themes?|(pelican-)?plugins)/.*"));
    }

    @Override
    public FrontMatter read(String text, Notes.At notes) {
        return FrontMatter.ofHeaderLines(text).orElseGet(() -> FrontMatter.of(text, notes));
    }

    @Override
    public PostFile withSiteValues(PostFile file) {
        if (!file.fields().exists()) {
            return file;
        }
        List<Fields> layers = new ArrayList<>(List.of(settings.get("DEFAULT_METADATA")));
        String folder = StringUtils.getFilename(file.name().replaceFirst("/?[^/]*$", ""));
        if (!settings.isFalse("USE_FOLDER_AS_CATEGORY") && !isPage(file) && !folder.isEmpty()) {
            layers.add(Layers.of(Map.of("category", folder)));
        }
        layers.add(valuesIn(
                StringUtils.stripFilenameExtension(StringUtils.getFilename(file.name())), "FILENAME_METADATA"));
        layers.add(valuesIn(file.name(), "PATH_METADATA"));
        SitePaths.upFrom(file.name())
                .sorted()
                .forEach(path -> layers.add(settings.get("EXTRA_PATH_METADATA").get(path, path + "/")));
        PostFile whole = file.withDefaults(Layers.merge(layers));
        String source = settings.text("SLUGIFY_SOURCE").equals("basename")
                ? whole.stem()
                : whole.fields().text("title");
        String slug = whole.slugOr(slugify(source));
        // The slug is also what the translations of an article have in common.
        return whole.withDefaults(Layers.of(Map.of("slug", slug, "translationKey", isPage(file) + slug)));
    }

    private Fields valuesIn(String name, String setting) {
        return SiteRegex.find("^" + settings.text(setting), name)
                .map(Layers::of)
                .orElse(Fields.NONE);
    }

    private boolean isPage(PostFile file) {
        return isUnder(file, "PAGE_PATHS");
    }

    private boolean isUnder(PostFile file, String setting) {
        return settings.get(setting).texts().stream()
                .anyMatch(path -> (file.name() + "/").startsWith(SitePaths.folder(path)));
    }

    @Override
    public boolean isPost(PostFile file, String body) {
        return file.fields().exists()
                && !file.fields().text("save_as").matches("(404|index)\\.html")
                && super.isPost(file, body);
    }

    @Override
    public Kind kindOf(PostFile file, boolean besidePosts) {
        return isPage(file) ? Kind.PAGE : Kind.POST;
    }

    @Override
    public boolean neverBuilt(PostFile file) {
        boolean ignored = settings.get("IGNORE_FILES").texts().stream()
                .anyMatch(glob -> SitePaths.isCovered(file.name(), List.of("**/" + glob)));
        boolean unsaved = file.fields().node().has("save_as")
                && !file.fields().get("save_as").exists();
        boolean anywhere = settings.get("ARTICLE_PATHS").texts().isEmpty();
        boolean left = isPage(file)
                ? isUnder(file, "PAGE_EXCLUDES")
                : isUnder(file, "ARTICLE_EXCLUDES")
                        || !(anywhere || isUnder(file, "ARTICLE_PATHS"))
                        || (file.date().isEmpty()
                                && !settings.get("DEFAULT_DATE").exists());
        return ignored || unsaved || left || !file.fields().get("title").exists();
    }

    /** A rule is unknown if it is computed, or if a method such as {@code append} may change it. */
    @Override
    public Optional<Doubt> doubtAbout(PostFile file) {
        return DRAFT_RULES.stream()
                .filter(name ->
                        settings.get(name).members().stream().anyMatch(Script::isCode) || code.contains(name + " . "))
                .findFirst()
                .map(Doubt::ofRule);
    }

    @Override
    public boolean allowsLooseFrontMatter() {
        return true;
    }

    @Override
    public boolean onlyUnlists(String mark) {
        return mark.equals("status: hidden");
    }

    @Override
    public List<String> addresses(PostFile file, Kind kind) {
        boolean translated = !file.language().isEmpty() && !file.language().equalsIgnoreCase(language());
        String setting = (kind == Kind.PAGE ? "PAGE" : "ARTICLE") + (translated ? "_LANG" : "");
        List<String> stated = Stream.of("url", "save_as")
                .flatMap(field -> statedAddress(file, field).stream())
                .toList();
        return Permalink.withoutIndexFile(
                !stated.isEmpty()
                        ? stated
                        : Stream.of("_URL", "_SAVE_AS")
                                .map(ending -> settings.text(setting + ending))
                                .filter(format -> !format.isEmpty())
                                .flatMap(format -> permalink(file).expand(patternOf(format)).stream())
                                .toList());
    }

    /** Turns a format such as <code>{date:%Y}/{slug}</code> into a pattern. */
    private static String patternOf(String format) {
        return FIELD.matcher(format)
                .replaceAll(field -> Matcher.quoteReplacement(
                        field.group(2) == null ? ":" + field.group(1) : Permalink.ofStrftime(field.group(2))));
    }

    @Override
    Optional<String> placeholder(String placeholder, PostFile file, ZonedDateTime date) {
        Fields fields = file.fields();
        return Optional.ofNullable(
                switch (placeholder) {
                    case "slug" -> fields.text("slug");
                    case "lang" -> file.language().isEmpty() ? language() : file.language();
                    case "category" ->
                        slugify(
                                fields.get("category").exists()
                                        ? fields.text("category")
                                        : settings.text("DEFAULT_CATEGORY"));
                    case "author" ->
                        slugify(fields.get("author").exists() ? fields.text("author") : settings.text("AUTHOR"));
                    case "path" -> file.name();
                    default -> null;
                });
    }

    private String slugify(String text) {
        String plain = Html.text(text);
        return (settings.isTrue("SLUGIFY_USE_UNICODE") ? plain : Slugs.inAscii(plain))
                .replaceAll("(?U)[^\\w\\s-]", "")
                .strip()
                .replaceAll("(?U)[-\\s]+", "-")
                .toLowerCase(Locale.ROOT);
    }

    @Override
    public List<String> splitTerms(String text) {
        return text.contains(";") ? List.of(text.split(";")) : TagName.split(text);
    }

    @Override
    public List<String> termPages(Taxonomy taxonomy, String term) {
        String format = settings.text(taxonomy.singular() + "_URL");
        return List.of("/" + format.replace("{slug}", slugify(term)).replace("{name}", Permalink.literal(term)));
    }

    @Override
    public Map<String, String> redirects() {
        Map<String, String> redirects = super.redirects();
        redirects.putAll(Map.of(
                "/archives.html",
                "/archive/",
                "/tags.html",
                "/tags/",
                "/categories.html",
                "/tags/",
                "/feeds/all.atom.xml",
                "/feed.xml"));
        Map.of(
                        "FEED_ALL_ATOM",
                        "/feed.xml",
                        "FEED_ATOM",
                        "/feed.xml",
                        "FEED_ALL_RSS",
                        "/rss.xml",
                        "FEED_RSS",
                        "/rss.xml")
                .forEach((setting, feed) -> redirects.put("/" + settings.text(setting), feed));
        return redirects;
    }

    @Override
    public Syntax syntax() {
        Syntax syntax = super.syntax().with(Syntax.Feature.PELICAN_LINKS);
        return settings.get("PLUGINS").texts().stream().anyMatch(plugin -> plugin.contains("math"))
                ? syntax.with(Syntax.Feature.FORMULAS)
                : syntax;
    }
}
