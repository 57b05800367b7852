package blog.daybook.writing.editor;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.markup.Format;
import blog.daybook.messages.Checks;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Status;
import blog.daybook.posts.TagName;
import blog.daybook.posts.editing.EditBasis;
import blog.daybook.site.TypedDates;
import blog.daybook.text.Secrets;
import blog.daybook.text.Text;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.BindParam;

/**
 * The editor's fields. One that is not sent keeps its value.
 *
 * @param tags typed names, to be added
 * @param keptTags the tags that the post had when the form was made, so that saving it twice adds nothing twice
 * @param resumes the editor and sequence of text that was recovered from the browser
 * @param status "draft" or "published", from the button
 */
public record PostForm(
        @Nullable String kind,
        @Nullable String name,
        @Nullable String title,
        @Nullable String slug,
        @Nullable String content,
        @Nullable String format,
        @Nullable String excerpt,
        @Nullable String cover,
        @Nullable String language,
        @Nullable Boolean pinned,
        @BindParam("comments_open") @Nullable Boolean commentsOpen,
        @Nullable String tags,
        @BindParam("kept_tags") @Nullable List<String> keptTags,
        @BindParam("remove_tags") @Nullable List<String> removeTags,
        @BindParam("published_at") @Nullable String publishedAt,
        @Nullable String status,
        @Nullable Integer version,
        @Nullable String editor,
        @Nullable Integer sequence,
        @Nullable String resumes) {

    private static final Pattern SAVE = Pattern.compile("([a-z0-9]{20}):([0-9]{1,9})");

    static PostForm of(PostEdit post, String publishedAt, @Nullable Integer version) {
        return new PostForm(
                post.kind().name(),
                post.name(),
                post.title(),
                post.slug(),
                post.content(),
                post.format().name(),
                post.excerpt(),
                post.cover(),
                post.language(),
                post.pinned(),
                post.commentsOpen(),
                "",
                post.tags(),
                List.of(),
                publishedAt,
                null,
                version,
                Secrets.random(20),
                0,
                "");
    }

    /** The same text, as an edit of a later version: what the author sends after they have seen a conflict. */
    PostForm basedOn(int laterVersion) {
        return new PostForm(
                kind,
                name,
                title,
                slug,
                content,
                format,
                excerpt,
                cover,
                language,
                pinned,
                commentsOpen,
                tags,
                keptTags,
                removeTags,
                publishedAt,
                status,
                laterVersion,
                Secrets.random(20),
                0,
                "");
    }

    EditBasis basis() {
        return new EditBasis(
                version, save(editor + ":" + requireNonNullElse(sequence, 0)), save(String.valueOf(resumes)));
    }

    private static EditBasis.@Nullable Save save(String named) {
        Matcher save = SAVE.matcher(named);
        return save.matches() ? new EditBasis.Save(save.group(1), Integer.parseInt(save.group(2))) : null;
    }

    void applyTextTo(PostEdit edit) {
        edit.title(title).content(content == null ? null : Text.lines(content));
    }

    void applyTo(PostEdit edit, Checks checks, TypedDates dates) {
        boolean wasPublished = edit.published();
        Status wanted = checks.choice("status", status, List.of(Status.DRAFT, Status.PUBLISHED));
        applyTextTo(edit);
        edit.kind(checks.choice("kind", kind, List.of(Kind.values())))
                .name(name)
                .slug(slug)
                .format(checks.choice("format", format, List.of(Format.values())))
                .excerpt(excerpt)
                .cover(cover)
                .language(language)
                .pinned(pinned)
                .commentsOpen(commentsOpen)
                .tags(tagsOn(edit))
                .published(wanted == null ? null : wanted == Status.PUBLISHED);
        // The field shows minutes only, so an untouched one must not round the stored date.
        if (publishedAt == null || publishedAt.equals(dates.format(edit.publishedAt()))) {
            return;
        }
        if (!publishedAt.isBlank()) {
            edit.publishedAt(dates.parse("published_at", publishedAt));
        } else if (!wasPublished || version != null) {
            edit.undated();
        }
    }

    private List<String> tagsOn(PostEdit edit) {
        List<String> kept = requireNonNullElse(keptTags, edit.tags());
        return Stream.concat(
                        kept.stream().filter(tag -> !removes(tag)),
                        TagName.split(requireNonNullElse(tags, "")).stream())
                .toList();
    }

    public List<String> shownTags() {
        return TagName.distinct(requireNonNullElse(keptTags, List.<String>of()));
    }

    public boolean removes(String tag) {
        return removeTags != null && removeTags.stream().map(Text::key).anyMatch(Text.key(tag)::equals);
    }
}
