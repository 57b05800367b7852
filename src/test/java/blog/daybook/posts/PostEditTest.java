package blog.daybook.posts;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class PostEditTest {

    private static final Validator VALIDATOR =
            Validation.buildDefaultValidatorFactory().getValidator();
    private static final Instant MAY = Instant.parse("2025-05-01T08:00:00.123Z");

    @Test
    void aDraftMayBeEmptyButAPublishedPostMayNot() {
        PostEdit empty = new PostEdit();

        assertThat(VALIDATOR.validate(empty)).isEmpty();
        assertThat(VALIDATOR.validate(empty.cover("photo.jpg"), PostEdit.Complete.class))
                .extracting(violation -> violation.getPropertyPath().toString())
                .containsExactlyInAnyOrder("title", "content", "cover");
    }

    @Test
    void mergingChangesOnlyWhatWasSet() {
        PostEdit post =
                filled().merge(new PostEdit().title("A new title").pinned(false).excerpt(""));

        assertThat(post)
                .usingRecursiveComparison()
                .isEqualTo(filled().title("A new title").pinned(false).excerpt(""));
        assertThat(post.merge(new PostEdit().undated()).publishedAt()).isNull();
    }

    @Test
    void aRevisionKeepsEveryFieldThatHasNoColumnOfItsOwn() {
        PostDetails.AsJson column = new PostDetails.AsJson();
        PostEdit restored = new PostEdit();

        column.convertToEntityAttribute(column.convertToDatabaseColumn(PostDetails.of(filled())))
                .applyTo(restored);

        assertThat(restored).usingRecursiveComparison().isEqualTo(filled());
    }

    @Test
    void theDetailsThatTheFirstReleaseStoredAreStillTheSame() {
        String stored = """
                {"kind":"PAGE","name":"Ada","slug":"tea","excerpt":"On tea","cover":"/tea.jpg","language":"de",
                 "pinned":true,"commentsOpen":false,"tags":["Tea"],"publishedAt":"2025-05-01T08:00:00.123Z"}""";
        PostEdit restored = new PostEdit();

        new PostDetails.AsJson().convertToEntityAttribute(stored).applyTo(restored);

        assertThat(restored).usingRecursiveComparison().isEqualTo(filled());
    }

    private static PostEdit filled() {
        return new PostEdit()
                .kind(Kind.PAGE)
                .name("Ada")
                .slug("tea")
                .excerpt("On tea")
                .cover("/tea.jpg")
                .language("de")
                .pinned(true)
                .commentsOpen(false)
                .tags(List.of("Tea"))
                .publishedAt(MAY);
    }
}
