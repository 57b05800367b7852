package blog.daybook.transfer.formats.markdown;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import blog.daybook.posts.Kind;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.io.WrittenDate;
import blog.daybook.transfer.model.OldAddress;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;

/**
 * What a content file's name and front matter say about its place in the blog.
 *
 * @param name its path from the content folder
 * @param folderLanguage the language, if that content folder is for one language; otherwise empty
 */
record PostFile(Path path, String name, String folderLanguage, Fields fields) {

    static final String MARKDOWN_ENDINGS = "md|markdown|mdown|mkdn?|mdx";

    private static final Pattern DATED_NAME =
            Pattern.compile("(\\d{4}[-_.]\\d{1,2}[-_.]\\d{1,2}|(?:19|20)\\d{6})(?!\\d)[-_ .]*(.*)");
    private static final Pattern DATED_PATH =
            Pattern.compile("(?<![^/])(\\d{4})[/-](\\d{1,2})(?:[/-](\\d{1,2})(?=[/_ -])|/)");
    private static final Pattern LANGUAGE =
            Pattern.compile("(.+)\\.((?:en|de|fr|es|it|pt|nl|ru|pl|tr|ar|ja|ko|zh)(?:-[a-zA-Z]{2,4})?)");
    private static final Pattern POST_FOLDERS = Pattern.compile("(?i)(?:^|.*/)(?:_?posts?|_?drafts?|blog|articles?)/");
    private static final Pattern PAGE_FOLDERS = Pattern.compile("(?i)(?:^|.*/)_?pages?/");

    /** The file's name without its endings, or for a bundle's index, the folder's. */
    String stem() {
        return requireNonNull(StringUtils.getFilename(route()));
    }

    /** The path without its endings or a bundle's {@code /index}. */
    String route() {
        String bare = StringUtils.stripFilenameExtension(name);
        Matcher translated = LANGUAGE.matcher(bare);
        return (translated.matches() ? translated.group(1) : bare).replaceFirst("(?i)/index$", "");
    }

    String undatedStem() {
        Matcher dated = DATED_NAME.matcher(stem());
        return dated.matches() && !dated.group(2).isEmpty() ? dated.group(2) : stem();
    }

    /** The folders above the file or bundle, each with its slash. */
    String folders() {
        return route().substring(0, route().length() - stem().length());
    }

    /**
     * The name below the folder of posts or pages. It is the same whether the whole site or only that folder is
     * imported.
     */
    String nameInSection() {
        return PAGE_FOLDERS.matcher(POST_FOLDERS.matcher(name).replaceFirst("")).replaceFirst("");
    }

    String slug() {
        String slug = OldAddress.decodeSlug(fields.text("slug"));
        return slug.isEmpty()
                ? undatedStem()
                : requireNonNull(StringUtils.getFilename(StringUtils.trimTrailingCharacter(slug, '/')));
    }

    String language() {
        return fields.get("language", "lang").exists() ? fields.text("language", "lang") : translation();
    }

    /** The language that the file's name or folder gives it, or empty. */
    String translation() {
        Matcher translated = LANGUAGE.matcher(StringUtils.stripFilenameExtension(name));
        return translated.matches() ? translated.group(2) : folderLanguage;
    }

    boolean isBundleIndex() {
        return name.matches("(?i).+/index\\.[^/]+");
    }

    String writtenDate() {
        return fields.text("date", "publishDate", "pubDate", "published_at", "date_published", "created", "created_at");
    }

    Optional<WrittenDate> date() {
        return WrittenDate.parse(writtenDate())
                .or(() -> WrittenDate.parse(fields.text("published")))
                .or(this::dateInName)
                .or(this::dateInPath);
    }

    Optional<WrittenDate> dateInName() {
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

    boolean isInPostFolder() {
        return POST_FOLDERS.matcher(name).lookingAt();
    }

    boolean isInDraftFolder() {
        return name.matches("(?i)(.*/)?_?drafts?/.*");
    }

    /** If the site has a folder of posts, a file outside it is a page when it is at the top level or has no date. */
    Kind kind(boolean besidePosts) {
        String stated = fields.text("kind", "type", "layout").toLowerCase(Locale.ROOT);
        if (stated.equals("post") || stated.equals("page")) {
            return stated.equals("page") && !name.contains("_posts/") ? Kind.PAGE : Kind.POST;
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
