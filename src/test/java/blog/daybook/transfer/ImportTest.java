package blog.daybook.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.testing.BlogTest;
import blog.daybook.transfer.importing.Importer;
import blog.daybook.transfer.importing.Progress;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.model.ImportOptions;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;

/** Imports into the shared blog, whose pages and API then show what arrived. */
@Tag("slow")
public abstract class ImportTest extends BlogTest {

    protected static final ImportOptions DRY_RUN = ImportOptions.PLAIN.asDryRun();
    protected static final String PUBLIC_TITLES = "select title from posts where public_from is not null";

    @TempDir
    protected Path folder;

    @Autowired
    private Importer importer;

    protected Report run(Path path) throws IOException {
        return run(path, ImportOptions.PLAIN);
    }

    protected Report run(Path path, ImportOptions options) throws IOException {
        return importer.run(path, path.getFileName().toString(), options, Progress.NONE);
    }

    protected Path file(String name, String text) throws IOException {
        return file(name, text.getBytes(UTF_8));
    }

    protected Path file(String name, byte[] content) throws IOException {
        return Files.write(new Folder(folder).prepare(name), content);
    }

    protected void post(String name, String title, String fields) throws IOException {
        file(name, "---\ntitle: " + title + "\n" + fields + "\n---\nText");
    }

    protected static String wxr(String... items) {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <rss version="2.0" xmlns:wp="https://wordpress.org/export/1.2/"><channel>
                <link>http://old.example</link><wp:wxr_version>1.2</wp:wxr_version>
                """ + String.join("", items) + "</channel></rss>\n";
    }

    /** A public post of 4 May 2010. The further fields come first, and so win. */
    protected static String item(int id, String slug, String body, String fields) {
        return """
                <item>%s<title>Post %d</title><link>http://old.example/archives/%2$d.html</link><dc:creator>mei</dc:creator>
                <content:encoded><![CDATA[%s]]></content:encoded><wp:post_id>%2$d</wp:post_id>
                <wp:post_date_gmt>2010-05-04 10:00:00</wp:post_date_gmt><wp:post_name>%s</wp:post_name>
                <wp:status>publish</wp:status><wp:post_type>post</wp:post_type></item>
                """.formatted(fields, id, body, slug);
    }

    protected static List<String> notes(Report report, Reason reason) {
        return report.groups().stream()
                .filter(group -> group.reason() == reason)
                .flatMap(group -> group.notes().stream())
                .map(note -> note.place() + " " + note.detail())
                .toList();
    }

    protected String leadsTo(String oldAddress) {
        return reader.get(oldAddress).expect(301).location();
    }

    protected Element text(String path) {
        return reader.get(path).expect(200).html().selectFirst(".e-content");
    }

    protected List<String> column(String sql) {
        return jdbc.sql(sql).query(String.class).list();
    }
}
