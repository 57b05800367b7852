package blog.daybook.transfer.formats.markdown;

import blog.daybook.posts.TagName;
import blog.daybook.text.Text;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.springframework.util.AntPathMatcher;
import org.springframework.util.PatternMatchUtils;

/**
 * Decides whether a file was public on the old site. When in doubt, it treats the file as not public.
 *
 * @param draftSections the section files that mark everything in their folders as a draft
 * @param bundles the folders that have an index file
 * @param optIn whether this is a vault of which only marked notes were published
 */
record Privacy(SiteLayout layout, List<PostFile> draftSections, Set<String> bundles, boolean optIn) {

    private static final Set<String> OPEN =
            Set.of("publish", "published", "public", "live", "future", "scheduled", "draft");
    private static final Pattern PRIVATE_FOLDER = Pattern.compile("(?i)(.*/)?[\\d_ .-]*private/.*");
    private static final AntPathMatcher GLOBS = new AntPathMatcher();
    private static final Set<String> BUILT = Set.of("_posts", "_drafts", "_pages");

    static boolean optsIn(Fields note) {
        return note.isTrue("publish", "dg-publish", "share");
    }

    static boolean holdsDrafts(Fields section) {
        return section.isTrue("draft")
                || section.get("cascade").members().stream().anyMatch(cascade -> cascade.isTrue("draft"));
    }

    boolean isPublic(PostFile file, Notes.At notes) {
        Fields fields = file.fields();
        List<String> states = Stream.of("status", "visibility")
                .flatMap(name -> fields.get(name).texts().stream())
                .map(state -> ObsidianSyntax.unlinked(state).toLowerCase(Locale.ROOT))
                .toList();
        Optional<String> closed =
                states.stream().filter(state -> !OPEN.contains(state)).findFirst();
        if (fields.get("password").exists() || hasLockedTag(fields)) {
            notes.add(Reason.PASSWORD, "");
        } else if (closed.isPresent()
                || fields.isTrue("private", "hidden", "hide", "unlisted")
                || isInPrivateFolder(file)) {
            notes.add(Reason.PRIVATE, closed.orElse(""));
        } else if (isDraft(file) || states.contains("draft")) {
            return false;
        } else if (wasNeverBuilt(file)) {
            notes.add(Reason.UNPUBLISHED, "");
        } else {
            return true;
        }
        return false;
    }

    /** Hexo's encryption plug-in can give a password to every post with a tag. */
    private boolean hasLockedTag(Fields post) {
        List<String> tags = post.get("tags", "tag").texts().stream()
                .flatMap(names -> TagName.split(names).stream())
                .map(name -> Text.key(name.strip()))
                .toList();
        return layout.config().get("encrypt").get("tags").members().stream()
                .anyMatch(locked -> tags.contains(Text.key(locked.text("name"))));
    }

    private boolean isInPrivateFolder(PostFile file) {
        return (layout.isVault() || layout.generator() == SiteLayout.Generator.UNKNOWN)
                && PRIVATE_FOLDER.matcher(file.name()).matches();
    }

    private static boolean isDraft(PostFile file) {
        Fields fields = file.fields();
        return (fields.get("draft").exists() && !fields.isFalse("draft"))
                || fields.isFalse("published", "publish", "dg-publish")
                || file.isInDraftFolder();
    }

    private boolean wasNeverBuilt(PostFile file) {
        return (optIn && !optsIn(file.fields()))
                || draftSections.stream().anyMatch(section -> covers(section, file))
                || file.fields().get("build", "_build").text("render").matches("never|false")
                || (layout.isSite() && isUnderscored(file))
                || ((layout.isSite() || layout.isVault()) && isExcluded(file))
                || (layout.generator() == SiteLayout.Generator.HUGO && (isIgnored(file) || isPartOfABundle(file)))
                || (layout.generator() == SiteLayout.Generator.JEKYLL
                        && file.name().contains("_posts/")
                        && file.date().isEmpty());
    }

    private static boolean covers(PostFile section, PostFile file) {
        return file.name().startsWith(section.folders())
                && (section.translation().isEmpty() || section.translation().equals(file.translation()));
    }

    /**
     * Jekyll and Hexo ignore names that start with an underscore, except their own folders and collections with {@code
     * output} set.
     */
    private boolean isUnderscored(PostFile file) {
        Fields collections = layout.config().get("collections");
        return Arrays.stream(file.name().split("/"))
                .anyMatch(part -> part.startsWith("_")
                        && !BUILT.contains(part)
                        && !collections.get(part.substring(1)).isTrue("output"));
    }

    /** Only in Jekyll does an asterisk also match subfolders. */
    private boolean isExcluded(PostFile file) {
        BiPredicate<String, String> matches =
                layout.generator() == SiteLayout.Generator.JEKYLL ? PatternMatchUtils::simpleMatch : GLOBS::match;
        return Stream.of("exclude", "skip_render")
                .flatMap(list -> layout.config().get(list).texts().stream())
                .map(pattern -> pattern.replaceAll("^\\.?/|/$", ""))
                .anyMatch(pattern -> pathsTo(file.name()).anyMatch(path -> matches.test(pattern, path)));
    }

    /** Hugo's patterns are regular expressions, for any part of the path. */
    private boolean isIgnored(PostFile file) {
        return layout.config().get("ignoreFiles").texts().stream().anyMatch(pattern -> {
            try {
                return pathsTo(layout.pathOf(file))
                        .anyMatch(Pattern.compile(pattern).asPredicate());
            } catch (PatternSyntaxException e) {
                return layout.pathOf(file).contains(pattern);
            }
        });
    }

    /**
     * Hugo builds no page from the other files in a bundle. Similar generators may, so a file with a title is held back
     * only if the configuration has Hugo's baseURL.
     */
    private boolean isPartOfABundle(PostFile file) {
        return pathsTo(file.name()).anyMatch(bundles::contains)
                && !file.isBundleIndex()
                && (layout.config().get("baseURL").exists()
                        || !file.fields().get("title").exists());
    }

    /** The path itself, and each folder above it. */
    private static Stream<String> pathsTo(String path) {
        return Stream.iterate(
                path, rest -> !rest.isEmpty(), rest -> rest.substring(0, Math.max(0, rest.lastIndexOf('/'))));
    }
}
