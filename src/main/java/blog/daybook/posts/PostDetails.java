package blog.daybook.posts;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a revision keeps besides its own columns: every other field of {@link PostEdit}, by its Java name. */
public record PostDetails(JsonNode fields) {

    private static final JsonMapper JSON =
            JsonMapper.builder().addMixIn(PostEdit.class, KeptFields.class).build();

    public static PostDetails of(PostEdit edit) {
        return parse(JSON.writeValueAsString(edit));
    }

    /** A field that is newer than the revision stays as it is. */
    public void applyTo(PostEdit edit) {
        JSON.readerForUpdating(edit).readValue(fields);
    }

    private static PostDetails parse(String json) {
        return new PostDetails(JSON.readTree(json));
    }

    @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
    @JsonIgnoreProperties({"title", "content", "format", "published", "undated"})
    private interface KeptFields {}

    /** No query looks inside the details, so they are one column. */
    @Converter
    static class AsJson implements AttributeConverter<PostDetails, String> {

        @Override
        public String convertToDatabaseColumn(PostDetails details) {
            return details.fields().toString();
        }

        @Override
        public PostDetails convertToEntityAttribute(String json) {
            return parse(json);
        }
    }
}
