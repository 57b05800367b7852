package blog.daybook.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.testing.BlogTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.ApplicationContext;

@Tag("h2-only")
class ThemeTest extends BlogTest {

    @AfterEach
    void removeTheme(ApplicationContext beans) throws IOException {
        OwnTheme.remove(beans);
        write(() -> {});
    }

    @Test
    void aTemplateOrStaticFileOverridesTheBuiltInOneWithoutARestart() throws IOException {
        reader.get("/tags/").expect(200);

        save(
                "tags.html",
                "\uFEFF<html th:replace=\"~{layout :: page(~{:: main})}\">\r\n<main>Étiquettes: [[${tags.size()}]]</main></html>");
        save("assets/blog.css", "body { color: teal }");

        await().untilAsserted(() -> {
            Document page = reader.get("/tags/").html();
            assertThat(page.select("main").text()).isEqualTo("Étiquettes: 0");
            assertThat(reader.get(page.select("link[rel=stylesheet]").attr("href"))
                            .text())
                    .startsWith("body { color: teal }");
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "layout.html                   | <p th:text=\"${blog.nonsense}\"></p>",
                "templates/sidebar.html        | <p th:text=\"${\"></p>",
                "templates/fragments/meta.html | <p th:replace=\"~{missing}\"></p>",
                "list.html                     | <p class=\"a\" class=\"b\"></p>"
            })
    void aBrokenOverrideNamesItsFileAndLineAndLeavesTheDeskAlone(String file, String mistake) throws IOException {
        save(
                file,
                (file.equals("layout.html") ? "<div th:fragment=\"page(content)\">" : "<div>") + "\n\n" + mistake
                        + "\n</div>");
        save("desk/layout.html", "ignored");
        write(() -> {});

        assertThat(reader.get("/").expect(500).text()).contains("theme/" + file + ", line 3");
        assertThat(reader.get("/admin/").expect(401).header("WWW-Authenticate")).startsWith("Basic");
        assertThat(admin.get("/admin/settings").expect(200).texts("h1")).containsExactly("Settings");
    }

    private void save(String name, String content) throws IOException {
        Path file = data.folder("theme").resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, content);
    }
}
