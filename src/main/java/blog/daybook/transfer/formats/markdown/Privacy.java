package blog.daybook.transfer.formats.markdown;

import blog.daybook.transfer.formats.markdown.files.FrontMatter;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.Script;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.formats.markdown.generators.DaybookExport;
import blog.daybook.transfer.formats.markdown.generators.Generator;
import blog.daybook.transfer.formats.markdown.rules.Doubt;
import blog.daybook.transfer.formats.markdown.syntax.ObsidianSyntax;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decides whether a file was public on the old site. When in doubt, it treats the file as not public.
 *
 * @param publish whether the user has asked to publish the files that are only in doubt
 */
record Privacy(Generator generator, SiteFiles site, boolean publish) {

    private static final Set<String> OPEN =
            Set.of("publish", "published", "public", "live", "future", "scheduled", "draft");
    private static final String[] STATE_FIELDS = {"status", "visibility"};
    private static final String[] DRAFT_FIELDS = {"draft", "isDraft", "is_draft"};
    private static final String[] PRIVATE_FIELDS = {"private", "hidden", "hide", "unlisted"};
    private static final String[] PUBLISHED_FIELDS = {"published", "publish", "dg-publish", "isPublished", "public"};

    /** Front matter that does not start the file is read as text, and so is a second block of it. */
    private static final Pattern STRAY_DRAFT_MARK =
            Pattern.compile("(?im)[^`~]{0,600}^(draft ?[:=] ?true|published ?[:=] ?false|status: ?draft) *$");

    /** The file has the site's values added to its front matter, and the text has only its own. */
    boolean isPublic(PostFile file, FrontMatter text, Notes.At notes) {
        Fields fields = file.fields();
        Optional<String> closed = hidingMarksIn(fields)
                .filter(mark -> !generator.onlyUnlists(mark))
                .findFirst();
        if (fields.get("password").exists() || generator.isLocked(file)) {
            notes.add(Reason.PASSWORD, "");
        } else if (closed.isPresent()) {
            notes.add(Reason.PRIVATE, closed.get());
        } else if (isDraft(text.fields()) || file.name().matches("(?i)(.*/)?_drafts?/.*")) {
            return false;
        } else if (isDraft(fields) || generator.neverBuilt(file)) {
            notes.add(Reason.UNPUBLISHED, "");
        } else if (fields.get("expiryDate").exists()) {
            // Hugo takes such a post down at that date, which Daybook cannot do.
            notes.add(Reason.PRIVATE, "expiryDate");
        } else {
            Optional<Doubt> doubt = publish ? Optional.empty() : doubtAbout(file, text);
            doubt.ifPresent(found -> notes.add(found.reason(), found.detail()));
            return doubt.isEmpty();
        }
        return false;
    }

    boolean isListed(Fields fields) {
        return !fields.isFalse("listed")
                && !fields.isTrue("eleventyExcludeFromCollections")
                && !fields.get("build", "_build").text("list").matches("never|false")
                && hidingMarksIn(fields).noneMatch(generator::onlyUnlists);
    }

    /** The fields that hide a file in some way, each spelled as a line of YAML. */
    private static Stream<String> hidingMarksIn(Fields fields) {
        Stream<String> states = Arrays.stream(STATE_FIELDS)
                .flatMap(name -> statesIn(fields, name)
                        .filter(state -> !OPEN.contains(state))
                        .map(state -> name + ": " + state));
        return Stream.concat(
                states, Arrays.stream(PRIVATE_FIELDS).filter(fields::isTrue).map(name -> name + ": true"));
    }

    private static Stream<String> statesIn(Fields fields, String... names) {
        return Arrays.stream(names)
                .flatMap(name -> fields.get(name).texts().stream())
                .map(state -> ObsidianSyntax.unlinked(state).toLowerCase(Locale.ROOT));
    }

    private static boolean isDraft(Fields fields) {
        return Arrays.stream(DRAFT_FIELDS)
                        .anyMatch(name ->
                                fields.get(name).exists() && !Script.isCode(fields.get(name)) && !fields.isFalse(name))
                || fields.isFalse(PUBLISHED_FIELDS)
                || fields.text("type").matches("(post_|page_)?draft")
                || statesIn(fields, STATE_FIELDS).anyMatch("draft"::equals);
    }

    private Optional<Doubt> doubtAbout(PostFile file, FrontMatter text) {
        boolean misread = text.reading() == FrontMatter.Reading.PARTIAL
                || (STRAY_DRAFT_MARK.matcher(text.body()).lookingAt() && !DaybookExport.wrote(file))
                || (text.reading() == FrontMatter.Reading.LOOSE && !generator.allowsLooseFrontMatter());
        if (misread) {
            return Optional.of(new Doubt(Reason.DOUBTFUL_FRONT_MATTER, ""));
        }
        return Stream.of(DRAFT_FIELDS, PRIVATE_FIELDS, PUBLISHED_FIELDS, STATE_FIELDS)
                .flatMap(Arrays::stream)
                .filter(name -> Script.isCode(file.fields().get(name)))
                .findFirst()
                .or(() -> DaybookExport.wrote(file) ? Optional.empty() : site.unreadableConfiguration())
                .map(rule -> new Doubt(Reason.DOUBTFUL_RULE, rule))
                .or(() -> DraftNames.wordIn(file).map(word -> new Doubt(Reason.DOUBTFUL_NAME, word)))
                .or(() -> generator.doubtAbout(file));
    }
}
