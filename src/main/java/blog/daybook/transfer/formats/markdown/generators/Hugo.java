package blog.daybook.transfer.formats.markdown.generators;

import blog.daybook.posts.Kind;
import blog.daybook.transfer.formats.markdown.files.Layers;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.formats.markdown.rules.Doubt;
import blog.daybook.transfer.formats.markdown.rules.HugoConfig;
import blog.daybook.transfer.formats.markdown.rules.Permalink;
import blog.daybook.transfer.formats.markdown.rules.Slugs;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.io.WrittenDate;
import blog.daybook.transfer.model.OldAddress;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** A Hugo site. */
final class Hugo extends Generator {

    private static final Pattern RANGE = Pattern.compile("sections\\[(\\d{0,2}|last)(:?)(\\d{0,2}|last)]");

    private final HugoConfig settings;
    private final HugoSections sections;

    private Hugo(SiteFiles site, HugoConfig settings) {
        super("Hugo", site, settings.values());
        this.settings = settings;
        this.sections = new HugoSections(this);
    }

    static Optional<Generator> recognise(SiteFiles site) {
        HugoConfig settings = HugoConfig.of(site);
        // Other generators also have a config.yaml beside a folder named content.
        boolean certain = site.hasFolder("archetypes")
                || site.hasFolder("config/_default")
                || site.find(List.of("hugo"), "toml", "yaml", "yml", "json").isPresent()
                || settings.values()
                        .get("baseURL", "languageCode", "permalinks", "params", "module")
                        .exists();
        boolean likely = settings.isPresent()
                ? site.has("config.toml") || site.hasFolder("themes") || site.hasFolder("layouts")
                : (site.hasFolder("themes") || site.hasFolder("static"))
                        && UnknownProject.evidenceIn(site).isEmpty();
        return certain || (likely && !UnknownProject.namesAnotherGenerator(site))
                ? Optional.of(new Hugo(site, settings))
                : Optional.empty();
    }

    @Override
    Optional<String> rootOf(String path) {
        return rootAmong(settings.contentFolders().keySet(), path);
    }

    @Override
    String languageOfFolder(String root) {
        return settings.contentFolders().getOrDefault(root, "");
    }

    @Override
    public PostFile withSiteValues(PostFile file) {
        PostFile cascaded = withUsualDateNames(file.withDefaults(sections.cascadeTo(file)));
        boolean slugFromName = config().get("frontmatter").get("date").texts().contains(":filename")
                && file.dateInName().isPresent();
        return slugFromName ? cascaded.withDefaults(Layers.of(Map.of("slug", file.undatedStem()))) : cascaded;
    }

    /** Hugo also takes other names for the dates on which a page appears and disappears. */
    private static PostFile withUsualDateNames(PostFile file) {
        Fields release = file.fields().get("pubDate", "published");
        return file.withDefaults(Layers.of("expiryDate", file.fields().get("unpublishDate")))
                .withDefaults(
                        WrittenDate.parse(release.text()).isPresent()
                                ? Layers.of("publishDate", release)
                                : Fields.NONE);
    }

    /** A section that has text and no other content is how many sites make a page. */
    @Override
    public boolean isPost(PostFile file, String body) {
        if (file.isSectionIndex()) {
            return !body.isBlank()
                    && !sections.hasPages(file)
                    && !settings.isTaxonomy(file.name())
                    && file.name().contains("/");
        }
        return !file.fields().isTrue("headless")
                && (file.fields().exists() ? super.isPost(file, body) : !isAboutTheProject(file));
    }

    @Override
    public Kind kindOf(PostFile file, boolean besidePosts) {
        List<String> main = config().get("params").get("mainSections").texts();
        if (file.isSectionIndex() || main.contains(file.section())) {
            return file.isSectionIndex() ? Kind.PAGE : Kind.POST;
        }
        return super.kindOf(file, besidePosts || sections.topLevel().findAny().isPresent());
    }

    @Override
    public boolean neverBuilt(PostFile file) {
        return file.fields().get("build", "_build").text("render").matches("never|link|false")
                || sections.isInDraftSection(file)
                || isPartOfABundle(file)
                || settings.ignores(file);
    }

    /**
     * Hugo builds no page from the other files in a bundle. Similar generators may, so a file with a title is held back
     * only if the site has Hugo's configuration.
     */
    private boolean isPartOfABundle(PostFile file) {
        return sections.isWithinBundle(file)
                && (settings.isPresent() || !file.fields().get("title").exists());
    }

    @Override
    public Optional<Doubt> doubtAbout(PostFile file) {
        return sections.doubtAbout(file).or(() -> settings.doubtAbout(file));
    }

    /** Hugo builds the page whatever such a field says, but what "hidden" means is up to the theme. */
    @Override
    public boolean onlyUnlists(String mark) {
        return mark.equals("unlisted: true");
    }

    @Override
    public List<String> addresses(PostFile file, Kind kind) {
        String prefix = settings.prefixOf(file.translation());
        List<String> stated = statedAddress(file, "url");
        if (!stated.isEmpty()) {
            String url = file.fields().text("url");
            return url.startsWith("/") || url.contains("://")
                    ? stated
                    : stated.stream().map(address -> prefix + address).toList();
        }
        String pattern = file.isSectionIndex() ? "" : settings.permalinkOf(file.section(), file.translation());
        List<String> patterned = pattern.isEmpty() ? List.of() : permalink(file).expand(pattern);
        String ending = config().isTrue("uglyURLs") ? ".html" : "/";
        String byPath = "/" + sanitise(file.folders() + file.slugOr(file.stem())) + "/";
        return (patterned.isEmpty() ? List.of(Permalink.literal(byPath)) : patterned)
                .stream()
                        .map(address ->
                                prefix + (address.endsWith(".html") ? address : address.replaceFirst("/?$", ending)))
                        .toList();
    }

    /** An alias without a leading slash lies beside the page. */
    @Override
    public List<String> aliases(PostFile file) {
        Stream<String> beside = file.fields().get("aliases").texts().stream()
                .filter(alias -> OldAddress.of(alias).isRelative())
                .map(alias -> StringUtils.cleanPath("/" + file.folders() + alias));
        return Stream.concat(beside, super.aliases(file).stream()).distinct().toList();
    }

    @Override
    Optional<String> placeholder(String placeholder, PostFile file, ZonedDateTime date) {
        String title = file.fields().text("title");
        return Optional.ofNullable(
                        switch (placeholder) {
                            case "title" -> title;
                            case "slug" -> file.slugOr(title);
                            case "filename", "contentbasename" -> file.stem();
                            case "slugorfilename", "slugorcontentbasename" -> file.slugOr(file.stem());
                            case "section", "sectionslug" -> file.section();
                            case "weekday" -> String.valueOf(date.getDayOfWeek().getValue() % 7);
                            default ->
                                placeholder.startsWith("sections") ? slice(sections.of(file), placeholder) : null;
                        })
                .map(this::sanitise);
    }

    /** Takes the sections that a placeholder such as {@code sections[1:]} selects. */
    private static String slice(List<String> all, String placeholder) {
        Matcher range = RANGE.matcher(placeholder);
        if (!range.matches()) {
            return String.join("/", all);
        }
        int from = indexOf(range.group(1), 0, all.size());
        int to = range.group(2).isEmpty() ? from + 1 : indexOf(range.group(3), all.size(), all.size());
        return all.stream().limit(to).skip(from).collect(Collectors.joining("/"));
    }

    private static int indexOf(String written, int otherwise, int size) {
        return written.isEmpty()
                ? otherwise
                : written.equals("last") ? Math.max(0, size - 1) : Integer.parseInt(written);
    }

    /** Hugo deletes punctuation, where others put a hyphen. */
    private String sanitise(String text) {
        return (config().isTrue("removePathAccents") ? Slugs.withoutAccents(text) : text)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{Nd}\\p{IsWhite_Space}._+~@#/-]", "")
                .strip()
                .replaceAll("\\p{IsWhite_Space}*+-\\p{IsWhite_Space}*+|\\p{IsWhite_Space}++", "-");
    }

    @Override
    public List<String> termPages(Taxonomy taxonomy, String term) {
        String pattern = settings.termPermalinkOf(taxonomy.plural());
        String page = (pattern.isEmpty() ? "/" + taxonomy.plural() + "/:slug/" : pattern)
                .replaceAll(
                        ":(slug|title|filename|contentbasename)\\w*",
                        Matcher.quoteReplacement(Permalink.literal(sanitise(term))));
        return Stream.concat(
                        settings.prefixes().map(prefix -> prefix + Permalink.rooted(page)),
                        super.termPages(taxonomy, term).stream())
                .distinct()
                .toList();
    }

    @Override
    public String language() {
        return config().get("languages").exists() ? settings.defaultLanguage() : super.language();
    }

    @Override
    public Map<String, String> redirects() {
        Map<String, String> redirects = super.redirects();
        settings.prefixes().forEach(prefix -> {
            redirects.putAll(Map.of(
                    prefix + "/",
                    "/",
                    prefix + "/index.xml",
                    "/rss.xml",
                    prefix + "/tags/",
                    "/tags/",
                    prefix + "/categories/",
                    "/tags/"));
            sections.topLevel()
                    .filter(section -> !settings.isTaxonomy(section + "/"))
                    .forEach(section -> {
                        redirects.put(prefix + "/" + sanitise(section) + "/", "/archive/");
                        redirects.put(prefix + "/" + sanitise(section) + "/index.xml", "/rss.xml");
                    });
        });
        return redirects;
    }

    @Override
    public List<String> attachments(PostFile file) {
        boolean published =
                file.isBundleIndex() && !file.fields().get("build", "_build").isFalse("publishResources");
        return published ? mediaIn(file.root() + file.route() + "/") : List.of();
    }
}
