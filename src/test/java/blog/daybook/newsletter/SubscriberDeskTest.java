package blog.daybook.newsletter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.newsletter.subscribers.MailingList;
import blog.daybook.newsletter.subscribers.Recipient;
import blog.daybook.testing.Reply;
import blog.daybook.transfer.io.Output;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

@Tag("slow")
class SubscriberDeskTest extends SubscriberListTest {

    @Autowired
    private MailingList list;

    @Test
    void anAdminAddsFindsStopsAndErases() {
        admin.submit("/admin/subscribers", "email", "Grace <Grace@Bücher.example>")
                .expect(303);
        admin.submit("/admin/subscribers", "email", "a_b@example.org").expect(303);
        admin.submit("/admin/subscribers", "email", "A_B@example.org").expect(422);
        admin.submit("/admin/subscribers", "email", "nobody").expect(422);

        assertThat(found("q=grace@bücher.example")).containsExactly("grace@xn--bcher-kva.example");
        assertThat(found("q=_")).containsExactly("a_b@example.org");
        assertThat(found("q=%25%00")).isEmpty();
        admin.get("/admin/subscribers?status=happy").expect(400);

        String page = "/admin/subscribers/" + id(subscriber("a_b"));
        assertThat(admin.follow(admin.submit(page + "/unsubscribe")).texts("main td"))
                .contains("Unsubscribed");
        assertThat(found("status=active")).containsExactly("grace@xn--bcher-kva.example");
        admin.submit("/admin/subscribers", "email", "a_b@example.org").expect(422);

        admin.submit(page, "_method", "delete").expect(303);
        admin.submit("/admin/subscribers/" + id(subscriber("grace")), "_method", "delete")
                .expect(303);
        admin.get(page).expect(404);
        assertThat(count("subscribers")).isZero();

        assertThat(importList("a_b@example.org\ngrace@bücher.example").texts("#db-summary li"))
                .contains("Added as subscribers: 1", "Kept out, because they left or bounced earlier: 1");
        assertThat(statuses()).containsOnlyKeys("grace@xn--bcher-kva.example");
    }

    @Test
    void anOptOutWinsInEitherOrderAndNoMailIsQueued() {
        importList("first@example.org").expect(200);
        importList("Email Address,UNSUB_TIME\nFIRST@example.org,\nsecond@example.org,2020-01-02 03:04:05");
        importList("email\nfirst@example.org\nsecond@example.org\nthird@example.org");

        assertThat(statuses())
                .isEqualTo(Map.of(
                        "first@example.org", "unsubscribed",
                        "second@example.org", "unsubscribed",
                        "third@example.org", "active"));
        assertThat(count("outbox") + count("jobs where kind = 'confirm-subscriber'"))
                .isZero();
    }

    @Test
    void badRowsAreReportedByLineAndAFileThatIsNoListIsRefused() {
        Reply report = importList("email\n\ngood@example.org\n<i>bad</i>\n").expect(200);

        assertThat(report.texts("#db-notes li"))
                .containsExactly("list.csv, line 4: Left out, because it has no valid address: <i>bad</i>");
        assertThat(importList("Dear diary").expect(422).texts("#db-file-note"))
                .singleElement()
                .asString()
                .startsWith("list.csv holds no e-mail addresses");
        importList("").expect(422);
        admin.upload("/admin/subscribers/import", "", new byte[0]).expect(422);
        assertThat(statuses()).containsOnlyKeys("good@example.org");
    }

    @Test
    void anExportHasNoFormulaAndImportsAgainAsItWas() {
        String exported = """
                email,status,source,created_at,consented_at,stopped_at
                ''quote@example.org,active,admin,2024-01-01T00:00:00Z,,
                '+plus@example.org,bounced,import,2024-01-02T00:00:00Z,,2024-03-01T00:00:00Z
                '-minus@example.org,complained,form,2024-01-03T00:00:00Z,2024-01-04T00:00:00Z,2024-03-02T00:00:00Z
                '=1+1@example.org,unsubscribed,import,2024-01-05T00:00:00Z,2024-01-05T00:00:00Z,
                waiting@example.org,unconfirmed,form,2025-06-15T00:00:00Z,,
                """.replace("\n", "\r\n");

        importList(exported).expect(200);

        assertThat(statuses()).containsKeys("'quote@example.org", "=1+1@example.org");
        Reply download = admin.get("/admin/subscribers.csv").expect(200);
        assertThat(download.text()).isEqualTo(exported);
        assertThat(download.header("Content-Disposition")).contains("attachment");
    }

    @Test
    void aListOfSeveralBatchesIsPagedAndExportedWhole() {
        importList(IntStream.range(0, 1201)
                        .mapToObj("reader+%04d@example.org"::formatted)
                        .collect(Collectors.joining("\n")))
                .expect(200);

        Reply page = admin.get("/admin/subscribers.json?q=reader%2B11&per_page=60");
        assertThat(page.json()).hasSize(60);
        assertThat(page.header("X-Total-Count")).isEqualTo("100");
        assertThat(page.header("Link")).contains("?q=reader%2B11&page=2&per_page=60>; rel=\"next\"");
        assertThat(admin.get("/admin/subscribers?q=reader%2B11")
                        .html()
                        .select("[rel=next]")
                        .attr("href"))
                .isEqualTo("/admin/subscribers?q=reader%2B11&page=2");
        assertThat(admin.get("/admin/subscribers.csv").text()).hasLineCount(1202);
        List<Recipient> first = list.activeAfter(0, 1000);
        assertThat(list.activeAfter(first.get(999).id(), 1000)).hasSize(201).doesNotContainAnyElementsOf(first);
    }

    @Test
    void theChartCountsWhoJoinedAndLeftInEachMonth() {
        importList("""
                email,status,consented_at,stopped_at
                old@example.org,active,2020-01-01,
                brief@example.org,unsubscribed,2025-04-30,2025-05-01
                undated@example.org,unsubscribed,2025-04-30,
                waiting@example.org,unconfirmed,,
                new@example.org,active,,""");

        Reply page = admin.get("/admin/subscribers").expect(200);

        assertThat(page.texts(".grid tbody tr"))
                .hasSize(12)
                .endsWith("March 2025 0 0 1", "April 2025 1 0 2", "May 2025 0 1 1", "June 2025 1 0 2");
        assertThat(page.html().select(".chart i").eachAttr("style")).endsWith("--share: 0.500", "--share: 1.000");
    }

    @Test
    void theImportOfASubstackArchiveOffersItsList() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            Output archive = Output.into(zip);
            archive.write(
                    "posts.csv",
                    "post_id,post_date,is_published,audience,title\n1.tea,2024-01-02,true,everyone,On tea");
            archive.write("posts/1.tea.html", "<p>Green.</p>");
            archive.write("posts/1.delivers.csv", "post_id,email\n1,long-gone@example.org");
            archive.write("email_list.tea.csv", "email,email_disabled\nin@example.org,false\nout@example.org,true");
        }
        String job = admin.upload("/admin/import", "substack.zip", bytes.toByteArray(), "preview", true)
                .expect(303)
                .location();
        String offer = await().atMost(Duration.ofSeconds(30))
                .until(
                        () -> admin.get(job)
                                .html()
                                .select("form[action*=subscribers]")
                                .attr("action"),
                        action -> !action.isEmpty());
        assertThat(statuses()).isEmpty();

        admin.submit(offer).expect(200);

        assertThat(statuses()).isEqualTo(Map.of("in@example.org", "active", "out@example.org", "unsubscribed"));
        await().atMost(Duration.ofSeconds(30)).until(() -> count("jobs where kind = 'import'") == 0);
        assertThat(count("posts")).isOne();
        admin.submit(offer).expect(422);
    }

    private List<String> found(String query) {
        return admin.get("/admin/subscribers?" + query).expect(200).texts("#db-list .name");
    }
}
