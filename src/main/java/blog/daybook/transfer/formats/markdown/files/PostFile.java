package blog.daybook.transfer.formats.markdown.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import blog.daybook.posts.Kind;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.io.WrittenDate;
import blog.daybook.transfer.model.OldAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;

/**
 * What a content file's name and front matter say about its place in the blog.
 *
 * @param root the content folder that it lies in, with its slash, or empty
 * @param name its path from that folder
 * @param folderLanguage the language, if that folder is for one language; otherwise empty
 * @param nameLanguage the language in a name such as {@code index.de.md}; otherwise empty
 */
public record PostFile(Path path, String root, String name, String folderLanguage, String nameLanguage, Fields fields) {

    public static final String MARKDOWN_ENDINGS = "md|markdown|mdown|mkdn?|mdx";

    private static final Pattern MARKDOWN = Pattern.compile("(?i).+\\.(" + MARKDOWN_ENDINGS + ")");
    private static final Pattern HTML = Pattern.compile("(?i).+\\.html?");
    private static final Pattern ABOUT_THE_FOLDER = Pattern.compile(
            "(?i)(readme|license|licence|changelog|contributing|code_of_conduct)([._-]\\w\\w(-\\w\\w)?)?\\.\\w+");
    private static final Pattern DATED_NAME =
            Pattern.compile("(\\d{4}[-_.]\\d{1,2}[-_.]\\d{1,2}|(?:19|20)\\d{6})(?!\\d)[-_ .]*(.*)");
    private static final Pattern DATED_PATH =
            Pattern.compile("(?<![^/])(\\d{4})[/-](\\d{1,2})(?:[/-](\\d{1,2})(?=[/_ -])|/)");
    private static final Pattern POST_FOLDERS = Pattern.compile("(?i)(?:^|.*/)(?:_?posts?|_?drafts?|blog|articles?)/");
    private static final Pattern PAGE_FOLDERS = Pattern.compile("(?i)(?:^|.*/)_?pages?/");

    public static boolean isMarkdown(String name) {
        return MARKDOWN.matcher(name).matches();
    }

    public static boolean isHtml(String name) {
        return HTML.matcher(name).matches();
    }

    /** Whether this is a Markdown file other than the folder's README or the like. */
    public static boolean mayBePost(String name) {
        return isMarkdown(name) && !ABOUT_THE_FOLDER.matcher(name).matches();
    }

    public PostFile with(Fields other) {
        return new PostFile(path, root, name, folderLanguage, nameLanguage, other);
    }

    /** Adds values for the fields that the file lacks. */
    public PostFile withDefaults(Fields defaults) {
        return with(Layers.merge(List.of(defaults, fields)));
    }

    /** The path from the site's folder. */
    public String sitePath() {
        return root + name;
    }

    /** The file's name without its endings, or for a bundle's index, the folder's. */
    public String stem() {
        return requireNonNull(StringUtils.getFilename(route()));
    }

    /** The path without its endings or a bundle's {@code /index}. */
    public String route() {
        String bare = StringUtils.stripFilenameExtension(name);
        return bare.substring(0, bare.length() - (nameLanguage.isEmpty() ? 0 : nameLanguage.length() + 1))
                .replaceFirst("(?i)/_?index$", "");
    }

    public String undatedStem() {
        Matcher dated = DATED_NAME.matcher(stem());
        return dated.matches() && !dated.group(2).isEmpty() ? dated.group(2) : stem();
    }

    /** The folders above the file or bundle, each with its slash. */
    public String folders() {
        return route().substring(0, route().length() - stem().length());
    }

    /** The first folder of its path, or empty. */
    public String section() {
        return folders().replaceFirst("/.*", "");
    }

    /**
     * The name below the folder of posts or pages. It is the same whether the whole site or only that folder is
     * imported.
     */
    public String nameInSection() {
        return PAGE_FOLDERS.matcher(POST_FOLDERS.matcher(name).replaceFirst("")).replaceFirst("");
    }

    public String slug() {
        String slug = OldAddress.decodeSlug(fields.text("slug"));
        return slug.isEmpty()
                ? undatedStem()
                : requireNonNull(StringUtils.getFilename(StringUtils.trimTrailingCharacter(slug, '/')));
    }

    /** The stated slug, which may have slashes in it, or else the given one. */
    public String slugOr(String otherwise) {
        return fields.text("slug").isEmpty() ? otherwise : fields.text("slug");
    }

    public String language() {
        return fields.get("language", "lang").exists() ? fields.text("language", "lang") : translation();
    }

    /** The language that the file's name or folder gives it, or empty. */
    public String translation() {
        return nameLanguage.isEmpty() ? folderLanguage : nameLanguage;
    }

    public boolean isBundleIndex() {
        return name.matches("(?i).+/index\\.[^/]+");
    }

    /** Whether this is the {@code _index.md} in which Hugo and Zola describe a folder. */
    public boolean isSectionIndex() {
        return name.matches("(?i)(.*/)?_index\\.[^/]+");
    }

    public String writtenDate() {
        return fields.text(
                "date",
                "publishDate",
                "pubDate",
                "pubDatetime",
                "published_at",
                "published_date",
                "publishedAt",
                "date_published",
                "datePublished",
                "created",
                "created_at",
                "publishedDate",
                "publish_date",
                "publishedOn",
                "pub_date",
                "date_created",
                "createdAt");
    }

    public Optional<WrittenDate> date() {
        return WrittenDate.parse(writtenDate())
                .or(() -> WrittenDate.parse(fields.text("published")))
                .or(this::dateInName)
                .or(this::dateInPath);
    }

    public Optional<WrittenDate> dateInName() {
        Matcher dated = DATED_NAME.matcher(stem());
        return dated.matches() ? WrittenDate.parse(dated.group(1)) : Optional.empty();
    }

    private Optional<WrittenDate> dateInPath() {
        Matcher dated = DATED_PATH.matcher(name);
        return dated.find()
                ? WrittenDate.parse(
                        dated.group(1) + "-" + dated.group(2) + "-" + requireNonNullElse(dated.group(3), "1"))
                : Optional.empty();
    }

    public boolean isInPostFolder() {
        return POST_FOLDERS.matcher(name).lookingAt();
    }

    /** If the site has a folder of posts, a file outside it is a page when it is at the top level or has no date. */
    public Kind kind(boolean besidePosts) {
        String stated = fields.text("kind", "type", "layout").toLowerCase(Locale.ROOT);
        if (stated.matches("post|page(_draft)?")) {
            return stated.startsWith("page") && !name.contains("_posts/") ? Kind.PAGE : Kind.POST;
        }
        if (isInPostFolder() || dateInName().isPresent()) {
            return Kind.POST;
        }
        return PAGE_FOLDERS.matcher(name).lookingAt()
                        || (besidePosts && (folders().isEmpty() || date().isEmpty()))
                ? Kind.PAGE
                : Kind.POST;
    }
}
