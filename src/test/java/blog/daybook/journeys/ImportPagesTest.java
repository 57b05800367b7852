package blog.daybook.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.testing.BrowserTest;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;

class ImportPagesTest extends BrowserTest {

    private static final String POST = """
            ---
            title: Brewing green tea
            date: 2020-05-04
            ---
            # Water

            Not too hot. {% kettle degrees=70 source="https://old.example/a/very/long/address/without/any/space" %}

            | Tea | Degrees |
            | --- | --- |
            | Sencha | 70 |
            """;

    @Test
    void thePreviewAndTheListOfMissingAddressesAreAccessibleAndFitAPhone() {
        Page tab = tabOf("admin");
        tab.navigate(admin.upload("/admin/import", "tea.md", POST.getBytes(UTF_8), "preview", "true")
                .expect(303)
                .location());
        assertThat(tab.locator("article .prose")).containsText("Not too hot.");
        assertAccessible(tab);
        assertFitsAPhone(tab);

        // The page saves the counts that other tests left in memory, which could crowd this one out.
        admin.get("/admin/redirects").expect(200);
        write(() -> jdbc.sql("delete from missing_addresses").update());
        publish("Brewing green tea");
        reader.get("/an/old/and/rather/long/folder/of/the/former/blog/brewing_green_tea.html")
                .expect(404);
        tab.navigate("/admin/redirects");
        assertThat(tab.locator("#db-missing")).containsText("brewing_green_tea");
        assertAccessible(tab);
        assertFitsAPhone(tab);
    }
}
