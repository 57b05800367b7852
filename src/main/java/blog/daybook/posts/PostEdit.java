package blog.daybook.posts;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.markup.Format;
import blog.daybook.text.Slug;
import blog.daybook.text.Text;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

/**
 * The state that a form, the API or an importer wants a post to have. It starts as the post stands, and each setter
 * leaves it so when given null: what a request does not mention does not change.
 */
public final class PostEdit {

    /** The constraints that a draft need not meet. */
    public interface Complete {}

    private Kind kind = Kind.POST;

    @CodePointLength(max = 300, message = "{invalid.long}")
    private String name = "";

    @CodePointLength(max = 300, message = "{invalid.long}")
    @LongEnoughTitle(groups = Complete.class)
    private String title = "";

    private String slug = "";

    @NotBlank(message = "{invalid.content.blank}", groups = Complete.class)
    @MaxBytes(value = 1024 * 1024, message = "{invalid.content.long}")
    private String content = "";

    private Format format = Format.MARKDOWN;

    @CodePointLength(max = 2000, message = "{invalid.long}")
    private String excerpt = "";

    @Pattern(regexp = "((/|https?://)\\S{1,2000})?", message = "{invalid.cover}")
    private String cover = "";

    @Pattern(regexp = "([a-zA-Z]{2,3}(-[a-zA-Z0-9]{2,8}){0,3})?", message = "{invalid.language}")
    private String language = "";

    private boolean pinned;
    private boolean commentsOpen = true;

    @Size(max = 200, message = "{invalid.tags.many}")
    private List<@CodePointLength(max = TagName.MAX_LENGTH, message = "{invalid.tags.long}") String> tags = List.of();

    private boolean published;
    private @Nullable Instant publishedAt;

    public PostEdit kind(@Nullable Kind value) {
        kind = requireNonNullElse(value, kind);
        return this;
    }

    /** The byline. A blank one means the author's name. */
    public PostEdit name(@Nullable String value) {
        name = lineOr(value, name);
        return this;
    }

    public PostEdit title(@Nullable String value) {
        title = lineOr(value, title);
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
        format = requireNonNullElse(value, format);
        return this;
    }

    public PostEdit excerpt(@Nullable String value) {
        excerpt = lineOr(value, excerpt);
        return this;
    }

    public PostEdit cover(@Nullable String value) {
        cover = lineOr(value, cover).replace(" ", "%20");
        return this;
    }

    public PostEdit language(@Nullable String value) {
        language = lineOr(value, language).replace('_', '-');
        return this;
    }

    public PostEdit pinned(@Nullable Boolean value) {
        pinned = requireNonNullElse(value, pinned);
        return this;
    }

    public PostEdit commentsOpen(@Nullable Boolean value) {
        commentsOpen = requireNonNullElse(value, commentsOpen);
        return this;
    }

    public PostEdit tags(@Nullable Collection<String> names) {
        tags = names == null ? tags : TagName.distinct(names);
        return this;
    }

    /** Published with a date to come is scheduled. */
    public PostEdit published(@Nullable Boolean value) {
        published = requireNonNullElse(value, published);
        return this;
    }

    public PostEdit publishedAt(@Nullable Instant value) {
        publishedAt = value == null ? publishedAt : value.truncatedTo(ChronoUnit.MILLIS);
        return this;
    }

    /** Forgets the date, so that publishing takes the present moment. */
    public PostEdit undated() {
        publishedAt = null;
        return this;
    }

    private static String lineOr(@Nullable String value, String current) {
        return value == null ? current : Text.line(value);
    }

    public Kind kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public String title() {
        return title;
    }

    public String slug() {
        return slug;
    }

    public String content() {
        return content;
    }

    public Format format() {
        return format;
    }

    public String excerpt() {
        return excerpt;
    }

    public String cover() {
        return cover;
    }

    public String language() {
        return language;
    }

    public boolean pinned() {
        return pinned;
    }

    public boolean commentsOpen() {
        return commentsOpen;
    }

    public List<String> tags() {
        return tags;
    }

    public boolean published() {
        return published;
    }

    public @Nullable Instant publishedAt() {
        return publishedAt;
    }
}
