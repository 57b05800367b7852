package blog.daybook.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import blog.daybook.markup.PhotoWidths;
import blog.daybook.media.Samples;
import blog.daybook.site.Setting;
import blog.daybook.testing.BrowserTest;
import blog.daybook.views.OwnTheme;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.ApplicationContext;
import org.springframework.util.FileSystemUtils;

/** What a reader sees of a post with photos, in each look and under a theme that was made for a release. */
class ReadingLooksTest extends BrowserTest {

    private String photo;
    private String post;

    @BeforeEach
    void publishPhotos() throws IOException {
        photo = upload(1200, 800);
        String content = "Some words.\n\n![A hill](%s)\n\n![](%s) ![](%s)".formatted(photo, photo, upload(500, 750));
        publish("Without a cover", "tags", List.of("Tea"));
        post = path(publish("With photos", "content", content, "cover", photo, "tags", List.of("Tea", "Rain")));
    }

    @AfterEach
    void removeTheme(ApplicationContext beans) throws IOException {
        OwnTheme.remove(beans);
        write(() -> {});
    }

    @ParameterizedTest
    @CsvSource({"journal, DARK", "magazine, LIGHT", "plain, LIGHT"})
    void everyLookCentresAPostAndIsAccessible(String look, ColorScheme scheme) {
        set(Setting.LOOK, look);
        Page tab = tab(profile -> profile.setColorScheme(scheme));

        for (String address : List.of("/", post)) {
            tab.navigate(address);
            assertThat(tab.locator(".calendar").isVisible()).isTrue();
            assertAccessible(tab);
            assertFitsAPhone(tab);
        }

        assertCentred(tab, ".e-content", PhotoWidths.COLUMN);
        assertCentred(tab, ".cover", PhotoWidths.WIDE);
        assertCentred(tab, "[alt='A hill']", PhotoWidths.WIDE);
        assertCentred(tab, ".row", PhotoWidths.WIDE);
        BoundingBox left = tab.locator(".row img").first().boundingBox();
        BoundingBox right = tab.locator(".row img").last().boundingBox();
        assertThat(right.x - left.x - left.width).isBetween(6.0, 16.0);
        assertThat(right.height).isCloseTo(left.height, within(1.0));
    }

    @Test
    void aPhotoOpensAtFullSizeWithoutScript() {
        Page tab = tab(profile -> profile.setJavaScriptEnabled(false));
        tab.navigate(post);

        tab.getByAltText("A hill").click();

        assertThat(tab.url()).isEqualTo(base + photo);
    }

    @Test
    void aThemeMadeForTheReleaseGetsTheCentredPost() throws IOException {
        FileSystemUtils.copyRecursively(Path.of("src/test/resources/releases/c158914/theme"), data.folder("theme"));
        write(() -> {});
        Page tab = readersTab();
        tab.navigate(post);

        assertThat(tab.content()).contains("Own layout of", "Own post by");
        assertCentred(tab, ".cover", PhotoWidths.COLUMN);
        assertCentred(tab, "[alt='A hill']", PhotoWidths.WIDE);
        assertFitsAPhone(tab);
    }

    @Test
    void fontsAndHyphensFollowThePostsLanguage() {
        set(Setting.LANGUAGE, "zh-CN");
        Page tab = tab(profile -> profile.setLocale("zh-CN"));

        tab.navigate(path(publish("Hafenverwaltungsgebäude", "language", "de")));
        assertThat(style(tab, "h1", "hyphens")).isEqualTo("auto");
        assertThat(style(tab, "h1", "fontFamily") + style(tab, ".prose", "fontFamily"))
                .doesNotContain("CJK");
        assertThat(style(tab, "body", "fontFamily")).contains("CJK SC");

        tab.navigate(path(publish("港の朝の散歩道", "language", "ja")));
        assertThat(style(tab, ".prose", "fontFamily")).contains("CJK JP").doesNotContain("CJK SC");
    }

    private String upload(int width, int height) throws IOException {
        return ada.upload("/media.json", "image", Samples.picture("jpeg", width, height))
                .expect(201)
                .json()
                .get("path")
                .asString();
    }

    private static void assertCentred(Page tab, String selector, int width) {
        BoundingBox box = tab.locator(selector).boundingBox();
        assertThat(box.width).as(selector).isCloseTo(width, within(1.0));
        assertThat(box.x + box.width / 2).as(selector).isCloseTo(tab.viewportSize().width / 2.0, within(1.0));
    }

    private static String style(Page tab, String selector, String property) {
        return (String) tab.locator(selector).evaluate("(element, name) => getComputedStyle(element)[name]", property);
    }
}
