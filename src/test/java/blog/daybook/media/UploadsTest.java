package blog.daybook.media;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class UploadsTest extends BlogTest {

    @Autowired
    private MediaFiles files;

    private JsonNode upload(byte[] content) {
        return ada.upload("/media.json", "misnamed.html", content).expect(201).json();
    }

    /** The file, then its copies. */
    private List<byte[]> served(JsonNode upload) {
        MediaFile file = files.findById(id(upload)).orElseThrow();
        return Stream.concat(Stream.of(file.name()), file.copies().stream())
                .map(name -> reader.get("/media/" + name).expect(200).bytes())
                .toList();
    }

    private static BufferedImage decoded(byte[] image) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(image));
    }

    private static boolean isRedAt(BufferedImage image, int quarterX, int quarterY) {
        Color colour = new Color(image.getRGB(image.getWidth() * quarterX / 4, image.getHeight() * quarterY / 4));
        return colour.getRed() > 180 && colour.getBlue() < 80;
    }

    @ParameterizedTest
    @CsvSource({"1,1,1", "2,3,1", "3,3,3", "4,1,3", "5,1,1", "6,3,1", "7,3,3", "8,1,3"})
    void everySizeOfAPhotoIsUprightAndHoldsNoPosition(int orientation, int redX, int redY) throws IOException {
        List<byte[]> sizes = served(upload(Samples.jpegWithPlace(900, 600, orientation)));

        assertThat(sizes).hasSizeGreaterThan(1);
        for (byte[] size : sizes) {
            BufferedImage image = decoded(size);
            assertThat(image.getHeight() > image.getWidth()).isEqualTo(orientation >= 5);
            assertThat(isRedAt(image, redX, redY)).isTrue();
            assertThat(Samples.text(size)).doesNotContain(Samples.PLACE, "Exif");
        }
    }

    @Test
    void otherTypesLoseThePositionAndNothingElse() throws IOException {
        assertThat(served(upload(Samples.pngWithPlace(1))).get(0)).isEqualTo(Samples.picture("png", 1000, 500));
        assertThat(served(upload(Samples.gifWithPlace()))).containsExactly(Samples.file("animated.gif"));
        for (String webp : List.of("lossy.webp", "lossless.webp", "animated.webp")) {
            assertThat(served(upload(Samples.webpWithPlace(webp))).get(0)).isEqualTo(Samples.file(webp));
        }
        assertThat(Samples.text(served(upload(Samples.movieWithPlace())).get(0)))
                .hasSize(Samples.movieWithPlace().length)
                .endsWith("the moving pictures")
                .doesNotContain(Samples.PLACE);
    }

    @Test
    void aPngIsTurnedToo() {
        assertThat(upload(Samples.pngWithPlace(6)).get("height").asInt()).isEqualTo(1000);
    }

    @Test
    @EnabledIfSystemProperty(named = "corpus", matches = ".+")
    void realPhotosComeOutAlike() throws IOException {
        Path images = Path.of(System.getProperty("corpus"), "images");
        for (int orientation : List.of(1, 5, 6, 8)) {
            JsonNode photo = upload(Files.readAllBytes(images.resolve("portrait-orientation-" + orientation + ".jpg")));
            assertThat(List.of(photo.get("width").asInt(), photo.get("height").asInt()))
                    .containsExactly(1200, 1800);
        }
        assertThat(served(upload(Files.readAllBytes(images.resolve("gps-dscn0010.jpg")))))
                .allSatisfy(size -> assertThat(Samples.text(size)).doesNotContain("Exif", "WGS-84"));
    }

    @Test
    void aServedFileThatComesBackIsTheSameFile() {
        JsonNode first = upload(Samples.jpegWithPlace(900, 600, 6));

        assertThat(upload(served(first).get(0))).isEqualTo(first);
        assertThat(upload(Samples.jpegWithPlace(900, 600, 6))).isEqualTo(first);
    }

    @Test
    void aPostShowsAPhotoInItsSizes() {
        JsonNode photo = ada.upload("/media.json", "a.jpg", Samples.picture("jpeg", 1000, 500), "alt", "A [flag]")
                .json();

        JsonNode post = publish("With a photo", "content", photo.get("markdown").asString());

        Element image = reader.get(path(post)).html().expectFirst("main img[loading=lazy][width=1000][height=500]");
        assertThat(image.attr("alt")).isEqualTo("A [flag]");
        assertThat(image.attr("srcset")).matches("\\S+-400.jpg 400w, \\S+-800.jpg 800w, \\S+.jpg 1000w");
    }

    @Test
    void filesAreCachedForEverAndServedInRanges() {
        String path = path(upload(Samples.bytes("ID3\u0004 and a song")));

        Reply whole = reader.get(path);
        Reply part = reader.with("Range", "bytes=5-7").get(path).expect(206);

        assertThat(whole.header("Content-Type")).isEqualTo("audio/mpeg");
        assertThat(whole.header("Cache-Control")).contains("immutable");
        assertThat(whole.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(whole.header("Content-Security-Policy"))
                .startsWith("default-src 'none'")
                .doesNotContain("script");
        assertThat(part.text()).isEqualTo("and");
        reader.with("If-None-Match", whole.header("ETag")).get(path).expect(304);
        reader.with("Range", "bytes=500-").get(path).expect(416);
        reader.get(path.replace(".mp3", ".html")).expect(404);
    }

    @Test
    void aPdfIsSavedUnderItsNameRatherThanOpened() {
        JsonNode pdf = ada.upload("/media.json", "Menü.PDF", Samples.bytes("%PDF-1.7 <script>"))
                .json();

        assertThat(reader.get(path(pdf)).header("Content-Disposition"))
                .startsWith("attachment")
                .contains("Men%C3%BC.pdf");
    }

    @Test
    void whatCannotBeTakenIsRefusedWithItsCause() {
        Map<byte[], String> causes = Map.of(
                Samples.bytes("\0\0\0\u0018ftypheic\0\0\0\0"),
                "HEIC",
                Samples.bytes("<?xml version='1.0'?>\n<svg onload='alert(1)'/>"),
                "SVG",
                Samples.bytes("<html><script>alert(1)</script>"),
                "not a JPEG",
                Samples.bytes("GIF89a<script>alert(1)</script>"),
                "damaged",
                Arrays.copyOf(Samples.picture("png", 500, 500), 100),
                "damaged",
                Samples.pngThatClaims(20_000, 20_000),
                "100 megapixels",
                new byte[0],
                "empty");

        causes.forEach((content, cause) -> assertThat(ada.upload("/media.json", "photo.jpg", content)
                        .expect(422)
                        .json()
                        .at("/errors/file/0")
                        .asString())
                .contains(cause));
        assertThat(jdbc.sql("select id from media").query().listOfRows()).isEmpty();
    }

    @Test
    void moreThanFiftyMegabytesIsRefused() {
        byte[] large = Arrays.copyOf(Samples.bytes("%PDF-"), 50 * 1024 * 1024 + 1);

        assertThat(ada.upload("/media.json", "large.pdf", large).expect(413).text())
                .contains("50 MB");
    }
}
