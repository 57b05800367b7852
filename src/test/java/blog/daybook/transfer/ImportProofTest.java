package blog.daybook.transfer;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.posts.redirects.MissingAddress;
import blog.daybook.posts.redirects.MissingAddresses;
import blog.daybook.testing.Reply;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.report.Report;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.json.JsonMapper;

/** What lets an admin trust an import: the preview, the link check and the list of missing addresses. */
class ImportProofTest extends ImportTest {

    private static final String TEA = item(1, "brewing-green-tea", "<b>Hot</b><script>x()</script>", "");
    private static final String SECRET = item(2, "secret-plans", "Hush", "<wp:post_password>x</wp:post_password>");

    @Test
    void aPostThatWasDeletedForGoodStaysDeletedEvenIfItWasTheLast() throws IOException {
        run(file("blog.xml", wxr(TEA)));
        admin.submit("/posts/" + column("select id from posts").get(0), "_method", "delete")
                .expect(303);
        admin.submit("/admin/trash", "_method", "delete").expect(303);

        Report report = run(file("blog.xml", wxr(TEA, item(3, "new", "Text", ""))));

        assertThat(column("select title from posts")).containsExactly("Post 3");
        assertThat(notes(report, Reason.DELETED_HERE)).hasSize(1);
        assertThat(report.count(Report.Thing.POSTS, Report.Outcome.SKIPPED)).isEqualTo(1);
        reader.get("/archives/1.html").expect(404);
    }

    @Test
    void aPreviewWritesNothingUntilItIsConfirmedOnce() {
        assertThat(admin.get("/admin/import")
                        .expect(200)
                        .html()
                        .select("[name=preview], [name=publish], [name=permalink]"))
                .hasSize(3);
        String replaced = preview();
        String job = preview();

        Reply page = admin.get(job);
        assertThat(page.text()).contains("WordPress", "Password-protected");
        assertThat(page.texts("article .prose b")).containsExactly("Hot");
        assertThat(page.html().select("main script")).isEmpty();
        admin.submit(replaced + "/confirm").expect(303);
        assertThat(column("select state from import_jobs order by id")).containsExactly("DONE", "PREVIEW");
        assertThat(column("select title from posts")).isEmpty();

        admin.submit(job + "/confirm").expect(303);
        awaitEnd(job);
        admin.submit(job + "/confirm").expect(303);

        assertThat(column(PUBLIC_TITLES)).containsExactly("Post 1");
        assertThat(admin.get(job).text()).contains("Imported blog.xml");
    }

    @Test
    void aCancelledPreviewLosesItsUpload() {
        String job = preview();
        String upload = column("select upload from import_jobs").get(0);
        Path kept = data.folder("scratch")
                .resolve(JsonMapper.shared().readTree(upload).get("folder").asString());
        assertThat(kept).isDirectory();

        admin.submit(job + "/cancel").expect(303);

        assertThat(kept).doesNotExist();
        assertThat(admin.get(job).html().select("main form")).isEmpty();
        admin.upload("/admin/import", "a.md", "Text".getBytes(UTF_8), "permalink", "none")
                .expect(422);
    }

    @Test
    void aSitemapAndListsAsPeopleSaveThemGiveTheSameAnswer() throws IOException {
        run(file("blog.xml", wxr(TEA, SECRET)));
        List<String> old = Stream.of(
                        "/",
                        "/archives/1.html",
                        "/?p=1",
                        "/2010/05/",
                        "/x/brewing_gren_tea.html",
                        "/x/secret-plans/",
                        "/admin/posts")
                .map(path -> "http://old.example" + path)
                .toList();
        String sitemap = "<urlset><url><loc>" + String.join("</loc></url><url><loc>\n", old)
                + "</loc><image:loc>http://old.example/a.png</image:loc></url></urlset>";
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(sitemap.getBytes(UTF_8));
        }

        for (byte[] list : List.of(
                sitemap.getBytes(UTF_8),
                packed.toByteArray(),
                ("# Old\r\n\r\n" + String.join(" \r\n", old)).getBytes(UTF_16),
                ("URL,Clicks\n" + String.join(",3\n", old) + ",1").getBytes(UTF_8))) {
            Reply page = admin.upload("/admin/import/links", "list", list).expect(200);

            assertThat(page.text()).contains("4 of 7");
            assertThat(page.texts(".rows .name")).isEqualTo(old.subList(4, 7));
            assertThat(page.html().select("[name=target]").eachAttr("value"))
                    .containsExactly("/2010/05/04/brewing-green-tea/");
        }
        assertThat(admin.get("/admin/redirects").text()).doesNotContain("gren_tea");
        for (String bad : List.of("", "Nothing here", "<sitemapindex ></sitemapindex>", sitemap.substring(0, 90))) {
            admin.upload("/admin/import/links", "list", bad.getBytes(UTF_8)).expect(422);
        }
    }

    @Test
    void anAddressThatReadersMissIsListedUntilItsSuggestionIsAccepted() throws IOException {
        admin.get("/admin/redirects").expect(200);
        write(() -> jdbc.sql("delete from missing_addresses").update());
        run(file("blog.xml", wxr(TEA, SECRET)));
        Stream.of("/old/secret-plans", "/old/Green-Tea.html?token=abc", "/old/green-tea.html", "/.env", "/preview/abc")
                .forEach(address -> reader.get(address).expect(404));

        Reply page = admin.get("/admin/redirects").expect(200);

        assertThat(page.texts("#db-missing .name")).containsExactly("/old/green-tea.html", "/old/secret-plans");
        List<String> fields = page.html()
                .select("#db-missing [name=source], #db-missing [name=target]")
                .eachAttr("value");
        assertThat(fields).hasSize(2);
        admin.submit("/admin/redirects", "source", fields.get(0), "target", fields.get(1))
                .expect(303);
        assertThat(leadsTo("/old/green-tea.html")).isEqualTo("/2010/05/04/brewing-green-tea/");
        assertThat(admin.get("/admin/redirects").texts("#db-missing .name")).containsExactly("/old/secret-plans");
    }

    @Test
    void manyMissingAddressesFillOnlySoManyRows(@Autowired MissingAddresses missing) {
        for (int round = 0; round < 2; round++) {
            for (int number = 0; number < 600; number++) {
                missing.count("/gone-" + round + "-" + number, null);
                missing.count("/often", null);
            }
            assertThat(missing.mostRequested())
                    .hasSize(50)
                    .first()
                    .extracting(MissingAddress::source)
                    .isEqualTo("/often");
        }
        assertThat(column("select source from missing_addresses")).hasSize(500);
    }

    @Test
    void oddAddressesAreListedAndDoNotStopTheCheck() {
        String list =
                "/%E8/\n/100%/\n/a b/\n/茶/?q=%\n/../admin/\n/%2e%2e/x\n/a%00\n/a;b\n/tags/{x}/\nold.example/archive/\n";

        assertThat(admin.upload("/admin/import/links", "list", list.getBytes(UTF_8))
                        .expect(200)
                        .text())
                .contains("1 of 10");
    }

    private String preview() {
        String job = admin.upload("/admin/import", "blog.xml", wxr(TEA, SECRET).getBytes(UTF_8), "preview", "true")
                .expect(303)
                .location();
        awaitEnd(job);
        return job;
    }

    private void awaitEnd(String job) {
        Awaitility.await()
                .atMost(Duration.ofSeconds(60))
                .until(() -> admin.get(job).expect(200).header("Refresh") == null);
    }
}
