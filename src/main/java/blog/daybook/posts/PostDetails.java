package blog.daybook.posts;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** What a revision keeps besides the title and text: the fields of the editor's side panel. */
public record PostDetails(
        Kind kind,
        String name,
        String slug,
        String excerpt,
        String cover,
        String language,
        boolean pinned,
        boolean commentsOpen,
        List<String> tags,
        @Nullable Instant publishedAt) {

    public static PostDetails of(PostEdit edit) {
        return new PostDetails(
                edit.kind(),
                edit.name(),
                edit.slug(),
                edit.excerpt(),
                edit.cover(),
                edit.language(),
                edit.pinned(),
                edit.commentsOpen(),
                edit.tags(),
                edit.publishedAt());
    }

    public void applyTo(PostEdit edit) {
        edit.kind(kind)
                .name(name)
                .slug(slug)
                .excerpt(excerpt)
                .cover(cover)
                .language(language)
                .pinned(pinned)
                .commentsOpen(commentsOpen)
                .tags(tags)
                .undated()
                .publishedAt(publishedAt);
    }

    /** No query looks inside them, so they are one column. Its keys are stored data: add to them, never rename one. */
    @Converter
    static class AsJson implements AttributeConverter<PostDetails, String> {

        @Override
        public String convertToDatabaseColumn(PostDetails details) {
            return JsonMapper.shared().writeValueAsString(details);
        }

        @Override
        public PostDetails convertToEntityAttribute(String json) {
            return JsonMapper.shared().readValue(json, PostDetails.class);
        }
    }
}
