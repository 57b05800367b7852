package blog.daybook.admin.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.site.Setting;
import blog.daybook.testing.BlogTest;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class SiteImagesTest extends BlogTest {

    @Test
    void anUploadedLogoCanBePickedAsTheIconAndRemoved() throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(64, 64, BufferedImage.TYPE_INT_ARGB), "png", png);

        admin.upload("/admin/settings/logo", "gull.png", png.toByteArray()).expect(303);
        String logo = reader.get("/").html().select(".brand img").attr("src");
        reader.get(logo).expect(200);

        String media =
                admin.get("/admin/settings/icon").html().select(".tiles button").val();
        admin.submit("/admin/settings/icon", "media", media).expect(303);
        admin.submit("/admin/settings/logo", "_method", "delete").expect(303);

        assertThat(reader.get("/").html().select("link[rel=icon]").attr("href")).isEqualTo(logo);
        assertThat(reader.get("/").html().select(".brand img")).isEmpty();
    }

    @Test
    void whatIsNoImageIsRefused() {
        assertThat(admin.upload("/admin/settings/logo", "a.pdf", "%PDF-".getBytes(UTF_8))
                        .expect(422)
                        .texts(".problems li"))
                .containsExactly("Choose a PNG, JPEG, WebP or GIF image.");
        admin.submit("/admin/settings/icon", "media", 0).expect(422);
        assertThat(settings.values().apply(Setting.LOGO)).isEmpty();
    }
}
