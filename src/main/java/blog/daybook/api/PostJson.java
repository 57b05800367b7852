package blog.daybook.api;

import blog.daybook.posts.PostCard;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.tags.TagLink;
import blog.daybook.site.Addresses;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A post as the API gives it. Lists leave out what comes from the body. */
record PostJson(
        long id,
        String kind,
        String name,
        String title,
        String slug,
        String url,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String content,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String html,
        String format,
        String summary,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String excerpt,
        String cover,
        String language,
        boolean pinned,
        boolean listed,
        @Nullable Long translationOf,
        boolean newsletter,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Boolean commentsOpen,
        List<String> tags,
        String status,
        @Nullable Instant publishedAt,
        Instant createdAt,
        Instant updatedAt,
        int commentsCount,
        int version,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> warnings) {

    static PostJson inList(PostCard post, boolean newsletter, Addresses addresses) {
        return of(post, null, null, post.tags().stream().map(TagLink::name).toList(), newsletter, List.of(), addresses);
    }

    static PostJson of(
            PostCard post,
            @Nullable PostEdit source,
            @Nullable String html,
            List<String> tags,
            boolean newsletter,
            List<String> warnings,
            Addresses addresses) {
        return new PostJson(
                post.id(),
                nameOf(post.kind()),
                post.name(),
                post.title(),
                post.slug(),
                addresses.absolute(post.path()),
                source == null ? null : source.content(),
                html,
                nameOf(post.format()),
                post.summary(),
                source == null ? null : source.excerpt(),
                post.cover(),
                post.language(),
                post.pinned(),
                post.listing().listed(),
                post.listing().translationOf(),
                newsletter,
                source == null ? null : source.commentsOpen(),
                tags,
                nameOf(post.status()),
                post.publishedAt(),
                post.createdAt(),
                post.updatedAt(),
                post.commentsCount(),
                post.version(),
                warnings);
    }

    private static String nameOf(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
