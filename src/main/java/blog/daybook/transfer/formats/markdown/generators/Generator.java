package blog.daybook.transfer.formats.markdown.generators;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.posts.Kind;
import blog.daybook.posts.tags.TagName;
import blog.daybook.site.Settings;
import blog.daybook.text.Slug;
import blog.daybook.transfer.formats.markdown.files.FrontMatter;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.formats.markdown.rules.Doubt;
import blog.daybook.transfer.formats.markdown.rules.Permalink;
import blog.daybook.transfer.formats.markdown.syntax.Syntax;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.media.MediaImporter;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAddress;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

/**
 * The program that made a site of a folder. A subclass says where its content is, what it never built, how it named
 * things and how it made addresses. {@link Generators} lists them in the order in which they are recognised.
 */
public abstract class Generator {

    private static final Pattern LANGUAGE_IN_NAME = Pattern.compile("(.+)\\.(([a-z]{2})(?:-[a-zA-Z]{2,4})?)\\.\\w+");
    private static final Set<String> ANY_LANGUAGE = Set.of(Locale.getISOLanguages());
    private static final Set<String> USUAL_LANGUAGES =
            Set.of("en", "de", "fr", "es", "it", "pt", "nl", "ru", "pl", "tr", "ar", "ja", "ko", "zh");
    private static final Pattern NOTES =
            Pattern.compile("(?i)(.*/)?(readme|todo|agents|changelog|contributing)(\\.[\\w-]+)+");
    private static final Pattern LIST =
            Pattern.compile("(?i)(.*/)?(tags?|categor(y|ies)|archives?|search|blog|posts?)");
    private static final Pattern LOOP_OVER_POSTS = Pattern.compile(
            "\\{%-?\\s*+for\\s++\\w++\\s++in\\s++(site\\.(posts|tags|categories)|paginator\\.|collections\\b)");

    private final String name;
    private final SiteFiles site;
    private final Fields config;

    Generator(String name, SiteFiles site, Fields config) {
        this.name = name;
        this.site = site;
        this.config = config;
    }

    public final String name() {
        return name;
    }

    final SiteFiles site() {
        return site;
    }

    /** The site's configuration, with the usual names for its title, address, language and time zone. */
    public final Fields config() {
        return config;
    }

    /** The content folder that holds this file, with its slash. It is absent if the file is not content. */
    abstract Optional<String> rootOf(String path);

    /** The file at this path from the site's folder, before its front matter is read. */
    public final Optional<PostFile> fileAt(String path) {
        return rootOf(path)
                .map(root -> new PostFile(
                        site.pathOf(path),
                        root,
                        path.substring(root.length()),
                        languageOfFolder(root),
                        languageInName(path),
                        Fields.NONE));
    }

    String languageOfFolder(String root) {
        return "";
    }

    /** Many file endings are also the codes of rare languages, so those count only where nothing else can be meant. */
    private String languageInName(String path) {
        Matcher parts = LANGUAGE_IN_NAME.matcher(path);
        boolean translated = parts.matches()
                && (USUAL_LANGUAGES.contains(parts.group(3))
                        || config.get("languages").node().has(parts.group(2))
                        || (parts.group(1).endsWith("index") && ANY_LANGUAGE.contains(parts.group(3))));
        return translated ? parts.group(2) : "";
    }

    public FrontMatter read(String text, Notes.At notes) {
        return FrontMatter.of(text, notes);
    }

    /** Adds the values that the site gives to this file's front matter. */
    public PostFile withSiteValues(PostFile file) {
        return file;
    }

    /** Whether a file is a post or a page, rather than a note, a template, an error page or a list. */
    public boolean isPost(PostFile file, String body) {
        if (!file.fields().exists()) {
            return file.isInPostFolder() && !isAboutTheProject(file);
        }
        if (file.isSectionIndex()
                || (file.isBundleIndex()
                        && file.stem().matches("blog|posts?")
                        && file.date().isEmpty())) {
            return false;
        }
        if (file.isInPostFolder() && file.date().isPresent()) {
            return true;
        }
        boolean homeOrError = file.route().equals("index")
                || (file.stem().matches("40[134]|500|not-found")
                        && (file.folders().isEmpty() || file.date().isEmpty()));
        return !homeOrError && !isListOrTemplate(file, body);
    }

    /** A page that loops over the site's posts or tags, or leaves that to its layout, is part of the theme. */
    private static boolean isListOrTemplate(PostFile file, String body) {
        if (body.isBlank()) {
            return PostFile.isHtml(file.name())
                    || file.date().isEmpty()
                    || LIST.matcher(file.route()).matches();
        }
        return file.fields().text("layout").matches("archives?|search|tags|categories")
                || (PostFile.isHtml(file.name())
                        ? body.contains("{%")
                        : LOOP_OVER_POSTS.matcher(body).find());
    }

    static boolean isAboutTheProject(PostFile file) {
        return NOTES.matcher(file.name()).matches();
    }

    /** The default suits sites in which a file's folder need not say what it is: one without a date is a page. */
    public Kind kindOf(PostFile file, boolean besidePosts) {
        return file.kind(besidePosts || file.date().isEmpty());
    }

    /** Whether the generator made no page of this file, although its front matter does not call it a draft. */
    public boolean neverBuilt(PostFile file) {
        return false;
    }

    /** Whether the site asked for a password, although the file names none. */
    public boolean isLocked(PostFile file) {
        return false;
    }

    /**
     * Whether it is certain that a line of front matter such as {@code hidden: true} only kept the file out of lists,
     * so that it was still served at its address.
     */
    public boolean onlyUnlists(String mark) {
        return false;
    }

    /** Why it is uncertain that this file was public, if it is. */
    public Optional<Doubt> doubtAbout(PostFile file) {
        return Optional.empty();
    }

    /** Whether the generator took front matter that a strict parser refuses. */
    public boolean allowsLooseFrontMatter() {
        return false;
    }

    /** Whether a post without a title had none, instead of taking one from its file's name. */
    public boolean isUntitled(PostFile file) {
        return file.fields().node().has("title") || file.stem().codePoints().noneMatch(Character::isLetter);
    }

    /** Whether an image in the front matter was shown apart from the text. */
    public boolean hasCovers() {
        return true;
    }

    /** The addresses at which the file was served, its permalink first. It is empty if only code could tell. */
    public abstract List<String> addresses(PostFile file, Kind kind);

    /** Other addresses that led to the file. */
    public List<String> aliases(PostFile file) {
        return Stream.of("aliases", "alias", "redirect_from")
                .flatMap(field -> file.fields().get(field).texts().stream())
                .filter(alias -> alias.contains("/") || !alias.contains(" "))
                .map(Permalink::rooted)
                .toList();
    }

    /** The address that the front matter states. A {@code url} on another site is the page that a note is about. */
    List<String> statedAddress(PostFile file, String... fields) {
        return Arrays.stream(fields)
                .map(field -> file.fields().text(field))
                .filter(address -> !address.isEmpty() && !address.matches("(?i)true|false"))
                .filter(address -> mayBeOwnHost(OldAddress.of(address).site()))
                .limit(1)
                .flatMap(address -> permalink(file).expand(address).stream())
                .toList();
    }

    boolean mayBeOwnHost(String host) {
        return host.isEmpty()
                || home().isEmpty()
                || host.equals(OldAddress.of(home()).site());
    }

    /** Fills in patterns of addresses for this file. */
    public final Permalink permalink(PostFile file) {
        return new Permalink(
                file, zone().orElse(ZoneOffset.UTC), (placeholder, date) -> placeholder(placeholder, file, date));
    }

    /** The value of a placeholder that this generator fills in its own way. */
    Optional<String> placeholder(String placeholder, PostFile file, ZonedDateTime date) {
        return Optional.empty();
    }

    /** Splits the text of a field such as {@code tags} into names. */
    public List<String> splitTerms(String text) {
        return TagName.split(text);
    }

    /** Whether a tag was meant for readers. */
    public boolean showsTag(String tag) {
        return true;
    }

    /** The addresses of the page of a tag or a category. */
    public List<String> termPages(Taxonomy taxonomy, String term) {
        return Stream.of(slugOfTerm(taxonomy, term), Slug.from(term, "tag").value())
                .distinct()
                .flatMap(slug -> Stream.of(
                        "/" + taxonomy.plural() + "/" + slug + "/", "/" + taxonomy.singular() + "/" + slug + "/"))
                .toList();
    }

    String slugOfTerm(Taxonomy taxonomy, String term) {
        return term.replace(' ', '-').replaceAll("[?#%]", "");
    }

    public Syntax syntax() {
        return Syntax.of(site, config);
    }

    public Optional<ZoneId> zone() {
        return Optional.of(config.text("timezone", "time_zone"))
                .filter(Settings::isZone)
                .map(ZoneId::of);
    }

    /** The address that the site was served at, or empty. */
    public String home() {
        String url = StringUtils.trimTrailingCharacter(config.text("url", "baseURL", "base_url"), '/');
        String subPath = config.get("url").exists() ? config.text("baseurl") : "";
        return url.startsWith("http") ? url + (subPath.startsWith("/") ? subPath : "") : "";
    }

    /** The language of the posts that name none, or empty. */
    public String language() {
        return config
                .get("language", "lang", "languageCode", "default_language", "defaultContentLanguage")
                .texts()
                .stream()
                .findFirst()
                .orElse("");
    }

    /** Where the old site's feeds and lists are in this blog. */
    public Map<String, String> redirects() {
        Map<String, String> redirects = new TreeMap<>();
        Stream.of("/atom.xml", "/feed/", "/feed/feed.xml").forEach(feed -> redirects.put(feed, "/feed.xml"));
        Stream.of("/index.xml", "/rss2.xml", "/posts/index.xml", "/post/index.xml")
                .forEach(feed -> redirects.put(feed, "/rss.xml"));
        redirects.putAll(
                Map.of("/index.html", "/", "/categories/", "/tags/", "/archives/", "/archive/", "/blog/", "/archive/"));
        return redirects;
    }

    /** The files that were served beside a post, as addresses relative to it. */
    public List<String> attachments(PostFile file) {
        return List.of();
    }

    /** The images and documents in a folder of the site, as addresses relative to that folder. */
    final List<String> mediaIn(String folder) {
        return site.namesIn(folder)
                .map(path -> UriUtils.encodePath(path.substring(folder.length()), UTF_8))
                .filter(address -> MediaImporter.isMedia(OldAddress.of(address)))
                .toList();
    }

    static Optional<String> rootAmong(Collection<String> roots, String path) {
        return roots.stream().filter(path::startsWith).max(Comparator.comparingInt(String::length));
    }
}
