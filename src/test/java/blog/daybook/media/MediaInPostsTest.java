package blog.daybook.media;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.site.VideoHosts;
import blog.daybook.testing.BlogTest;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.Set;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class MediaInPostsTest extends BlogTest {

    @Test
    void linkPreviewsGetTheWidestSizeUnder600Kilobytes() throws IOException {
        JsonNode jpeg = upload(noise("jpeg", 2000, 1500), "");
        JsonNode png = upload(noise("png", 1000, 750), "");
        JsonNode light = upload(Samples.picture("jpeg", 1000, 500), "");

        assertThat(previewOf(jpeg.get("path").asString())).endsWith("-800.jpg");
        assertThat(previewOf(png.get("url").asString())).endsWith("-0.jpg");
        assertThat(previewOf(upload(noise("gif", 300, 9000), "").get("path").asString()))
                .endsWith("-0.jpg");
        assertThat(publish("With a photo", "content", png.get("markdown").asString())
                        .get("html")
                        .asString())
                .contains("-400.png 400w")
                .doesNotContain("-0.jpg");
        assertThat(previewOf(light.get("path").asString()))
                .isEqualTo(light.get("url").asString());
    }

    @Test
    void altTextComesBackUnchanged() {
        int width = 10;
        for (String alt : List.of("[[x]]", "a [[[x|y]]] b", "[x]", "\\[[x", "*a* <b> `c` &amp;")) {
            String markdown = upload(Samples.picture("png", width++, 10), alt)
                    .get("markdown")
                    .asString();

            assertThat(altOf(markdown)).isEqualTo(alt);
        }
        assertThat(altOf("![[[x]]](/a.png)")).isEqualTo("[[x]]");
        assertThat(altOf("![see \\[[x]\\]](/a.png)")).isEqualTo("see [[x]]");
    }

    @Test
    void playersMayFollowTheirRedirects() {
        assertThat(reader.get("/").header("Content-Security-Policy").replaceFirst(".*frame-src", ""))
                .contains(" geo.dailymotion.com", " www.bilibili.com");
        assertThat(new VideoHosts(Set.of("Player.Bilibili.com")).videoHosts())
                .containsExactlyInAnyOrder("player.bilibili.com", "www.bilibili.com");
    }

    private JsonNode upload(byte[] image, String alt) {
        return ada.upload("/media.json", "image", image, "alt", alt).expect(201).json();
    }

    private String altOf(String markdown) {
        return Jsoup.parse(publish("With an image", "content", markdown)
                        .get("html")
                        .asString())
                .select("img")
                .attr("alt");
    }

    private String previewOf(String cover) {
        String image = reader.get(path(publish("With a cover", "cover", cover)))
                .html()
                .select("meta[property=og:image]")
                .attr("content");
        assertThat(reader.get(image).expect(200).bytes().length).isLessThan(600_000);
        return image;
    }

    private static byte[] noise(String format, int width, int height) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(
                0, 0, width, height, new Random(1).ints((long) width * height).toArray(), 0, width);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, format, out);
        return out.toByteArray();
    }
}
