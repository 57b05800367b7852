package blog.daybook.media;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.media.processing.ProcessedUpload;
import blog.daybook.media.processing.UnusableFileException;
import blog.daybook.media.processing.UploadProcessor;
import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.springframework.core.io.ByteArrayResource;

class DamagedImagesTest {

    @Property(tries = 200, seed = "1")
    void anImageWithAWrongByteIsTakenOrRefusedButBreaksNothing(
            @ForAll @IntRange(max = 3) int type, @ForAll @IntRange(min = 12, max = 700) int place, @ForAll byte wrong)
            throws IOException {
        byte[] image = switch (type) {
            case 0 -> Samples.jpegWithPlace(40, 30, 6);
            case 1 -> Samples.picture("png", 40, 30);
            case 2 -> Samples.gifWithPlace();
            default -> Samples.webpWithPlace("animated.webp");
        };
        image[place % image.length] = wrong;

        try (UploadProcessor bench = new UploadProcessor()) {
            ProcessedUpload prepared = bench.withCopies(bench.prepare(new ByteArrayResource(image)));
            assertThat(bench.file(prepared.name())).hasSize(prepared.bytes());
        } catch (UnusableFileException refused) {
            assertThat(refused).hasMessageStartingWith("media.invalid.");
        }
    }
}
