package blog.daybook.media;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Programs;
import blog.daybook.testing.Reply;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class HeicUploadsTest extends BlogTest {

    @Test
    void aPhotoBecomesAnUprightJpegWithoutItsPosition(@TempDir Path folder) throws Exception {
        Programs.require("heif-convert");
        Path jpeg = Files.write(folder.resolve("photo.jpg"), Samples.jpegWithPlace(256, 128, 6));
        Path file = folder.resolve("photo.heic");
        Programs.output(List.of(Programs.require("heif-enc").toString(), "-o", file.toString(), jpeg.toString()));
        byte[] heic = Files.readAllBytes(file);
        assertThat(Samples.text(heic)).contains(Samples.PLACE);

        JsonNode upload =
                ada.upload("/media.json", "IMG_1.HEIC", heic).expect(201).json();

        Reply served = reader.get(path(upload)).expect(200);
        assertThat(served.header("Content-Type")).isEqualTo("image/jpeg");
        assertThat(Samples.text(served.bytes())).doesNotContain(Samples.PLACE, "Exif");
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(served.bytes()));
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(128, 256);
        assertThat(new java.awt.Color(image.getRGB(100, 20)).getRed()).isGreaterThan(200);
        assertThat(ada.upload("/media.json", "cut.heic", Arrays.copyOf(heic, 200))
                        .expect(422)
                        .text())
                .contains("HEIC");
    }
}
