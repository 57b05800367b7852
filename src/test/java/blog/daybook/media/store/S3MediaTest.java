package blog.daybook.media.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blog.daybook.media.S3Server;
import blog.daybook.media.Samples;
import blog.daybook.platform.Failure;
import blog.daybook.testing.BlogTest;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import tools.jackson.databind.JsonNode;

@DirtiesContext
@Tag("slow")
@Tag("h2-only")
class S3MediaTest extends BlogTest {

    @Autowired
    private MediaStore store;

    @DynamicPropertySource
    static void useABucket(DynamicPropertyRegistry properties) throws IOException {
        S3Server.newBucket().forEach((name, value) -> properties.add(name, () -> value));
    }

    @Test
    void aPhotoLivesInTheBucketFromUploadToDeletion() throws IOException {
        byte[] photo = Samples.picture("jpeg", 1000, 500);

        JsonNode upload = ada.upload("/media.json", "a.jpg", photo).expect(201).json();

        assertThat(data.root().resolve("media")).doesNotExist();
        assertThat(store.list())
                .hasSize(3)
                .anyMatch(item -> path(upload).equals("/media/" + item.key()) && item.size() == photo.length);
        assertThat(reader.get(path(upload)).bytes()).isEqualTo(photo);
        assertThat(reader.with("Range", "bytes=100-199")
                        .get(path(upload))
                        .expect(206)
                        .bytes())
                .isEqualTo(Arrays.copyOfRange(photo, 100, 200));

        ada.submit("/admin/media/" + id(upload), "_method", "delete");

        assertThat(store.list()).isEmpty();
        reader.get(path(upload)).expect(404);
        assertThatThrownBy(() -> store.open("gone.jpg")).isInstanceOf(NoSuchFileException.class);
    }

    @Test
    void aWrongKeyIsExplainedWithoutShowingIt() throws IOException {
        Map<String, String> bucket = S3Server.newBucket();
        S3Settings wrong = new S3Settings(
                bucket.get("daybook.s3.bucket"),
                bucket.get("daybook.s3.endpoint"),
                "us-east-1",
                bucket.get("daybook.s3.access-key"),
                "mistyped",
                "media",
                true);

        try (S3Store refused = new S3Store(wrong)) {
            assertThatThrownBy(refused::list)
                    .isInstanceOf(Failure.class)
                    .hasMessageContainingAll(wrong.bucket(), "DAYBOOK_S3_")
                    .hasMessageNotContaining("mistyped");
        }
    }
}
