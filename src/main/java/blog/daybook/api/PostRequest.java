package blog.daybook.api;

import blog.daybook.markup.Format;
import blog.daybook.messages.Checks;
import blog.daybook.messages.OneOf;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Status;
import blog.daybook.posts.editing.PostMailing;
import blog.daybook.posts.tags.TagName;
import blog.daybook.site.TypedDate;
import blog.daybook.site.TypedDates;
import blog.daybook.text.Text;
import com.fasterxml.jackson.annotation.JsonFormat;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;

/**
 * What a script sends. A field that it leaves out keeps its value.
 *
 * @param translationOf a node, because a null that was sent ends the link and one that was left out does not
 */
record PostRequest(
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
        @Nullable Boolean commentsOpen,
        @Nullable Boolean listed,
        @Nullable Boolean newsletter,
        @Nullable JsonNode translationOf,

        @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY) @Nullable
        List<@Nullable String> tags,

        @OneOf({"draft", "scheduled", "published"}) @Nullable
        String status,

        @TypedDate @Nullable String publishedAt,
        @Nullable Integer version) {

    /** What this request changes in a post that is now {@code current}. */
    PostEdit toEdit(PostEdit current, Checks checks, TypedDates dates, Instant now) {
        PostEdit edit = new PostEdit()
                .kind(Checks.choice(Kind.values(), kind))
                .name(name)
                .title(title)
                .slug(slug)
                .content(content)
                .format(Checks.choice(Format.values(), format))
                .excerpt(excerpt)
                .cover(cover)
                .language(language)
                .pinned(pinned)
                .commentsOpen(commentsOpen)
                .listed(listed)
                .translationOf(translationOf == null ? null : idIn(translationOf, checks))
                .tags(tags == null ? null : splitNew(tags, current.tags()))
                .publishedAt(StringUtils.hasText(publishedAt) ? dates.parse(publishedAt) : null);
        Status wanted = Checks.choice(Status.values(), status);
        Instant date = edit.publishedAt() == null ? current.publishedAt() : edit.publishedAt();
        boolean dueLater = date != null && date.isAfter(now);
        if (wanted == Status.PUBLISHED && dueLater && publishedAt == null) {
            edit.undated();
        } else if (wanted == Status.SCHEDULED && !dueLater) {
            throw checks.refusal("published_at", "invalid.date.future");
        }
        return edit.published(wanted == null ? null : wanted != Status.DRAFT);
    }

    PostMailing.Choice mailing() {
        return PostMailing.Choice.of(newsletter, PostMailing.Choice.SEND_AT_ONCE);
    }

    private static long idIn(JsonNode sent, Checks checks) {
        if (sent.isNull()) {
            return PostEdit.NO_ORIGINAL;
        } else if (sent.isValueNode() && sent.asString().matches("[1-9]\\d{0,17}")) {
            return Long.parseLong(sent.asString());
        }
        throw checks.refusal("translation_of", "invalid.translation.unknown");
    }

    /** Commas separate tags, except in a name that the post has already: an imported tag may hold one. */
    private static List<String> splitNew(List<@Nullable String> sent, List<String> present) {
        return sent.stream()
                .map(Text::line)
                .flatMap(name -> present.contains(name) ? Stream.of(name) : TagName.split(name).stream())
                .toList();
    }
}
