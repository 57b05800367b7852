package blog.daybook.api;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.markup.Format;
import blog.daybook.messages.Checks;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Status;
import blog.daybook.posts.TagName;
import blog.daybook.site.TypedDates;
import blog.daybook.text.Text;
import com.fasterxml.jackson.annotation.JsonFormat;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** What a script sends. A field that it leaves out keeps its value. */
record PostRequest(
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
        @Nullable Boolean commentsOpen,

        @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY) @Nullable
        List<@Nullable String> tags,

        @Nullable String status,
        @Nullable String publishedAt,
        @Nullable Integer version) {

    private static final List<Status> STATUSES = List.of(Status.DRAFT, Status.SCHEDULED, Status.PUBLISHED);

    void applyTo(PostEdit edit, Checks checks, TypedDates dates, Instant now) {
        edit.kind(checks.choice("kind", kind, List.of(Kind.values())))
                .name(name)
                .title(title)
                .slug(slug)
                .content(content)
                .format(checks.choice("format", format, List.of(Format.values())))
                .excerpt(excerpt)
                .cover(cover)
                .language(language)
                .pinned(pinned)
                .commentsOpen(commentsOpen)
                .tags(tags == null ? null : splitNew(tags, edit.tags()))
                .publishedAt(StringUtils.hasText(publishedAt) ? dates.parse("published_at", publishedAt) : null);
        Status wanted = checks.choice("status", status, STATUSES);
        if (wanted == null) {
            return;
        }

        edit.published(wanted != Status.DRAFT);
        boolean dueLater = requireNonNullElse(edit.publishedAt(), now).isAfter(now);
        if (wanted == Status.PUBLISHED && dueLater && publishedAt == null) {
            edit.undated();
        } else if (wanted == Status.SCHEDULED && !dueLater) {
            throw checks.refusal("published_at", "invalid.date.future");
        }
    }

    /** Commas part tags, except in a name that the post has already: an imported tag may hold one. */
    private static List<String> splitNew(List<@Nullable String> sent, List<String> present) {
        return sent.stream()
                .map(Text::line)
                .flatMap(name -> present.contains(name) ? Stream.of(name) : TagName.split(name).stream())
                .toList();
    }
}
