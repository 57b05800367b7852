package blog.daybook.transfer.markdown;

import blog.daybook.transfer.old.Notes;
import blog.daybook.transfer.old.Reason;
import blog.daybook.transfer.source.Fields;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.util.PatternMatchUtils;

/**
 * Decides whether a file was public on the old site. In doubt it was not.
 *
 * @param draftSections the folders, each with its slash, whose section file makes drafts of all in them
 * @param optIn whether this is a vault of which only marked notes were published
 */
record Privacy(SiteLayout layout, List<String> draftSections, boolean optIn) {

    private static final Set<String> OPEN =
            Set.of("", "publish", "published", "public", "live", "future", "scheduled", "draft");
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
                .map(name -> fields.text(name).toLowerCase(Locale.ROOT))
                .toList();
        Optional<String> closed =
                states.stream().filter(state -> !OPEN.contains(state)).findFirst();
        if (fields.get("password").exists()) {
            notes.add(Reason.PASSWORD, "");
        } else if (closed.isPresent() || fields.isTrue("private", "hidden", "hide", "unlisted")) {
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

    private static boolean isDraft(PostFile file) {
        Fields fields = file.fields();
        return (fields.get("draft").exists() && !fields.isFalse("draft"))
                || fields.isFalse("published", "publish", "dg-publish")
                || file.isInDraftFolder();
    }

    private boolean wasNeverBuilt(PostFile file) {
        return (optIn && !optsIn(file.fields()))
                || draftSections.stream().anyMatch(file.name()::startsWith)
                || file.fields().get("build", "_build").text("render").matches("never|false")
                || (layout.isSite() && (isUnderscored(file) || isExcluded(file)))
                || (layout.generator() == SiteLayout.Generator.JEKYLL
                        && file.name().contains("_posts/")
                        && file.date().isEmpty());
    }

    /** Jekyll and Hexo pass over such names, but for their own folders and the collections that ask for pages. */
    private boolean isUnderscored(PostFile file) {
        Fields collections = layout.config().get("collections");
        return Arrays.stream(file.name().split("/"))
                .anyMatch(part -> part.startsWith("_")
                        && !BUILT.contains(part)
                        && !collections.get(part.substring(1)).isTrue("output"));
    }

    private boolean isExcluded(PostFile file) {
        return layout.config().get("exclude").texts().stream()
                .map(pattern -> pattern.replaceAll("^\\.?/|/$", ""))
                .anyMatch(
                        pattern -> PatternMatchUtils.simpleMatch(new String[] {pattern, pattern + "/*"}, file.name()));
    }
}
