package blog.daybook.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import blog.daybook.media.processing.ProcessedUpload;
import blog.daybook.posts.Fixtures;
import java.util.List;
import org.junit.jupiter.api.Test;

class MediaFileTest {

    @Test
    void theOriginalNameLosesItsFolder() {
        assertThat(file("ab.pdf", "C:\\Users\\ada\\notes.pdf", 0).originalName())
                .isEqualTo("notes.pdf");
        assertThat(file("ab.pdf", "folder/", 0).originalName()).isEqualTo("ab.pdf");
    }

    @Test
    void theMarkdownFitsTheKindOfFileAndKeepsItsLabelText() {
        MediaFile image = file("ab.jpg", "harbour.jpg", 800);
        image.describe("A [small] boat");

        assertThat(image.markdown()).isEqualTo("![A \\[small\\] boat](/media/ab.jpg)");
        assertThat(file("ab.pdf", "my_notes.pdf", 0).markdown()).isEqualTo("[my\\_notes.pdf](/media/ab.pdf)");
        assertThat(file("ab.mp3", "song.mp3", 0).markdown())
                .isEqualTo("<audio controls src=\"/media/ab.mp3\"></audio>");
    }

    @Test
    void theSrcsetHasTheCopiesAndTheOriginalButNotTheCopyForLinkPreviews() {
        MediaFile image = file("ab.png", "map.png", 900, "ab-480.png", "ab-0.jpg");

        assertThat(image.picture().srcset()).isEqualTo("/media/ab-480.png 480w, /media/ab.png 900w");
        assertThat(image.smallestPath()).isEqualTo("/media/ab-480.png");
    }

    @Test
    void anImageWithoutCopiesIsItsOwnSmallestSize() {
        MediaFile image = file("ab.png", "icon.png", 32);

        assertThat(image.copies()).isEmpty();
        assertThat(image.smallestPath()).isEqualTo("/media/ab.png");
    }

    @Test
    void theAltTextHasALimit() {
        MediaFile image = file("ab.jpg", "harbour.jpg", 800);

        assertThatIllegalArgumentException().isThrownBy(() -> image.describe("a".repeat(1001)));
    }

    private static MediaFile file(String name, String uploadedAs, int width, String... copies) {
        ProcessedUpload upload = new ProcessedUpload(name, 1000, width, width, List.of(copies));
        return new MediaFile(upload, uploadedAs, Fixtures.author(1, "Ada"), Fixtures.NOW);
    }
}
