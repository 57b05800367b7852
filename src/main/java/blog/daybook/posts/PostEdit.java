package blog.daybook.posts;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.markup.Format;
import blog.daybook.posts.tags.TagName;
import blog.daybook.text.Slug;
import blog.daybook.text.Text;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.Default;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * What the editor, the API or an importer wants a post to hold, with the constraints that all three must meet. A setter
 * ignores null. A field that was never set reads as its default, and {@link #merge} leaves it out, so that what a
 * request does not mention does not change. Revisions store the fields under these names: never rename one.
 */
@LongEnoughTitle(groups = PostEdit.Complete.class)
public final class PostEdit {

    /** For {@link #translationOf(Long)}, where null means no change. */
    public static final long NO_ORIGINAL = 0;

    /** Adds the constraints that a draft need not meet. */
    public interface Complete extends Default {}

    private @Nullable Kind kind;

    @CodePointLength(max = 300, message = "{invalid.long}")
    private @Nullable String name;

    @CodePointLength(max = 300, message = "{invalid.long}")
    private @Nullable String title;

    private @Nullable String slug;

    @NotBlank(message = "{invalid.content.blank}", groups = Complete.class)
    @MaxBytes(value = 1024 * 1024, message = "{invalid.content.long}")
    private @Nullable String content;

    private @Nullable Format format;

    @CodePointLength(max = 2000, message = "{invalid.long}")
    private @Nullable String excerpt;

    @Pattern(regexp = "((/|https?://)\\S{1,2000})?", message = "{invalid.cover}")
    private @Nullable String cover;

    @Pattern(regexp = "([a-zA-Z]{2,3}(-[a-zA-Z0-9]{2,8}){0,3})?", message = "{invalid.language}")
    private @Nullable String language;

    private @Nullable Boolean pinned;
    private @Nullable Boolean commentsOpen;
    private @Nullable Boolean listed;
    private @Nullable Long translationOf;

    @Size(max = 200, message = "{invalid.tags.many}")
    private @Nullable List<@CodePointLength(max = TagName.MAX_LENGTH, message = "{invalid.tags.long}") String> tags;

    private @Nullable Boolean published;
    private @Nullable Instant publishedAt;
    private boolean undated;

    /** Takes over every field that is set in the other edit. */
    public PostEdit merge(PostEdit other) {
        if (other.undated) {
            undated();
        }
        ReflectionUtils.doWithFields(
                PostEdit.class,
                field -> {
                    ReflectionUtils.makeAccessible(field);
                    if (field.get(other) != null) {
                        field.set(this, field.get(other));
                    }
                },
                ReflectionUtils.COPYABLE_FIELDS);
        return this;
    }

    public PostEdit kind(@Nullable Kind value) {
        kind = value == null ? kind : value;
        return this;
    }

    /** The byline. A blank one means the author's name. */
    public PostEdit name(@Nullable String value) {
        name = value == null ? name : Text.line(value);
        return this;
    }

    public PostEdit title(@Nullable String value) {
        title = value == null ? title : Text.line(value);
        return this;
    }

    /** Any text, which is made a slug. A blank one is taken from the title. */
    public PostEdit slug(@Nullable String value) {
        slug = value == null ? slug : Slug.from(value).map(Slug::value).orElse("");
        return this;
    }

    public PostEdit content(@Nullable String value) {
        content = value == null ? content : Text.storable(value);
        return this;
    }

    public PostEdit format(@Nullable Format value) {
        format = value == null ? format : value;
        return this;
    }

    public PostEdit excerpt(@Nullable String value) {
        excerpt = value == null ? excerpt : Text.line(value);
        return this;
    }

    public PostEdit cover(@Nullable String value) {
        cover = value == null ? cover : Text.line(value).replace(" ", "%20");
        return this;
    }

    public PostEdit language(@Nullable String value) {
        language = value == null ? language : Text.line(value).replace('_', '-');
        return this;
    }

    public PostEdit pinned(@Nullable Boolean value) {
        pinned = value == null ? pinned : value;
        return this;
    }

    public PostEdit commentsOpen(@Nullable Boolean value) {
        commentsOpen = value == null ? commentsOpen : value;
        return this;
    }

    public PostEdit listed(@Nullable Boolean value) {
        listed = value == null ? listed : value;
        return this;
    }

    /** The id of the post that this one translates, or {@link #NO_ORIGINAL}. */
    public PostEdit translationOf(@Nullable Long value) {
        translationOf = value == null ? translationOf : value;
        return this;
    }

    public PostEdit tags(@Nullable Collection<String> names) {
        tags = names == null ? tags : TagName.distinct(names);
        return this;
    }

    /** A post that is published with a date in the future is scheduled. */
    public PostEdit published(@Nullable Boolean value) {
        published = value == null ? published : value;
        return this;
    }

    public PostEdit publishedAt(@Nullable Instant value) {
        publishedAt = value == null ? publishedAt : value.truncatedTo(ChronoUnit.MILLIS);
        return this;
    }

    /** Forgets the date, so that publishing takes the present moment. */
    public PostEdit undated() {
        publishedAt = null;
        undated = true;
        return this;
    }

    public Kind kind() {
        return requireNonNullElse(kind, Kind.POST);
    }

    public String name() {
        return requireNonNullElse(name, "");
    }

    public String title() {
        return requireNonNullElse(title, "");
    }

    public String slug() {
        return requireNonNullElse(slug, "");
    }

    public String content() {
        return requireNonNullElse(content, "");
    }

    public Format format() {
        return requireNonNullElse(format, Format.MARKDOWN);
    }

    public String excerpt() {
        return requireNonNullElse(excerpt, "");
    }

    public String cover() {
        return requireNonNullElse(cover, "");
    }

    public String language() {
        return requireNonNullElse(language, "");
    }

    public boolean pinned() {
        return requireNonNullElse(pinned, false);
    }

    public boolean commentsOpen() {
        return requireNonNullElse(commentsOpen, true);
    }

    public boolean listed() {
        return requireNonNullElse(listed, true);
    }

    /** Null if it is no translation. */
    public @Nullable Long translationOf() {
        return translationOf == null || translationOf == NO_ORIGINAL ? null : translationOf;
    }

    public List<String> tags() {
        return requireNonNullElse(tags, List.of());
    }

    public boolean published() {
        return requireNonNullElse(published, false);
    }

    public @Nullable Instant publishedAt() {
        return publishedAt;
    }
}
