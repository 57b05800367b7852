package blog.daybook.writing.editor;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.markup.Format;
import blog.daybook.messages.Checks;
import blog.daybook.messages.OneOf;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Status;
import blog.daybook.posts.editing.PostMailing;
import blog.daybook.posts.editing.TranslationService;
import blog.daybook.posts.tags.TagName;
import blog.daybook.site.TypedDate;
import blog.daybook.site.TypedDates;
import blog.daybook.text.Text;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.BindParam;

/**
 * The editor's fields. One that is not sent keeps its value. The constraints here say whether a field can be read;
 * those of {@link PostEdit}, which the API and the importers share, say what a post may hold.
 *
 * @param tags typed names, to be added
 * @param keptTags the tags that the post had when the form was made, so that saving it twice adds nothing twice
 * @param status the button that was pressed
 */
public record PostForm(
        @OneOf({"post", "page"}) @Nullable String kind,
        @Nullable String name,
        @Nullable String title,
        @Nullable String slug,
        @Nullable String content,
        @OneOf({"markdown", "html"}) @Nullable String format,
        @Nullable String excerpt,
        @Nullable String cover,
        @Nullable String language,
        @Nullable Boolean pinned,
        @BindParam("comments_open") @Nullable Boolean commentsOpen,
        @Nullable Boolean listed,
        @BindParam("translation_of") @Nullable String translationOf,
        @BindParam("in_menu") @Nullable Boolean inMenu,
        @Nullable Boolean newsletter,
        @Nullable String tags,
        @BindParam("kept_tags") @Nullable List<String> keptTags,
        @BindParam("remove_tags") @Nullable List<String> removeTags,
        @BindParam("published_at") @TypedDate @Nullable String publishedAt,
        @OneOf({"draft", "published"}) @Nullable String status) {

    static PostForm of(PostEdit post, TypedDates dates) {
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
                post.listed(),
                Objects.toString(post.translationOf(), ""),
                null,
                null,
                "",
                post.tags(),
                List.of(),
                dates.format(post.publishedAt()),
                null);
    }

    PostMailing.Choice mailing() {
        return PostMailing.Choice.of(newsletter, PostMailing.Choice.SEND_AFTER_DELAY);
    }

    PostEdit textOnly() {
        return new PostEdit().title(title).content(content == null ? null : Text.lines(content));
    }

    /** What this form changes in a post that is now {@code current}. */
    PostEdit toEdit(PostEdit current, EditorState state, TypedDates dates, TranslationService translations) {
        Status wanted = Checks.choice(Status.values(), status);
        PostEdit edit = textOnly()
                .kind(Checks.choice(Kind.values(), kind))
                .name(name)
                .slug(slug)
                .format(Checks.choice(Format.values(), format))
                .excerpt(excerpt)
                .cover(cover)
                .language(language)
                .pinned(pinned)
                .commentsOpen(commentsOpen)
                .listed(listed)
                .translationOf(originalId(translations))
                .tags(tags == null && keptTags == null && removeTags == null ? null : tagsOn(current))
                .published(wanted == null ? null : wanted == Status.PUBLISHED);
        // A browser rewrites line ends, so a text that differs in nothing else keeps its own.
        if (content != null && Text.lines(content).equals(Text.lines(current.content()))) {
            edit = edit.content(current.content());
        }
        if (publishedAt == null) {
            return edit;
        }
        if (publishedAt.isBlank()) {
            return current.published() && state.version() == null ? edit : edit.undated();
        }
        // The field shows minutes only, so an untouched one must not round the stored date.
        boolean untouched = publishedAt.equals(dates.format(current.publishedAt()));
        return untouched ? edit : edit.publishedAt(dates.parse(publishedAt));
    }

    private @Nullable Long originalId(TranslationService translations) {
        if (translationOf == null) {
            return null;
        }
        return translationOf.isBlank() ? PostEdit.NO_ORIGINAL : translations.idOf(translationOf);
    }

    private List<String> tagsOn(PostEdit current) {
        List<String> kept = requireNonNullElse(keptTags, current.tags());
        return Stream.concat(
                        kept.stream().filter(tag -> !removes(tag)),
                        TagName.split(requireNonNullElse(tags, "")).stream())
                .toList();
    }

    /** The message that labels the main button, for a post in this state and the blog's local time. */
    public String mainAction(@Nullable Status stored, LocalDateTime now) {
        // Dates in ISO form sort as text does.
        boolean later = publishedAt != null && publishedAt.compareTo(now.toString()) > 0;
        if (stored == (later ? Status.SCHEDULED : Status.PUBLISHED)) {
            return "editor.update";
        }
        return later ? "editor.schedule" : "editor.publish";
    }

    public List<String> shownTags() {
        return TagName.distinct(requireNonNullElse(keptTags, List.<String>of()));
    }

    public boolean removes(String tag) {
        return removeTags != null && removeTags.stream().map(Text::key).anyMatch(Text.key(tag)::equals);
    }
}
