package blog.daybook.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.report.Report;
import java.io.IOException;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("h2-only")
class VaultImportTest extends ImportTest {

    @Test
    void aVaultThatMarksNotesForPublishingKeepsTheOthersPrivate() throws IOException {
        file(".obsidian/app.json", "{}");
        file("Blog/2020-01-01-a.md", "---\npublish: true\n---\nShown %% not this %%");
        file("Blog/2020-01-02-diary.md", "Secret");

        run(folder.resolve("Blog"));

        assertThat(column(PUBLIC_TITLES)).containsExactly("A");
        assertThat(text("/2020/01/01/a/").text()).isEqualTo("Shown");
    }

    @Test
    void aCopyWithoutObsidiansFolderIsKnownByItsNotes() throws IOException {
        file("2020-01-01-a.md", "---\npublish: true\n---\n# A %% aside %%\n`%%` Shown %% #secret %%");
        file("diary.md", "Secret");

        run(folder);

        assertThat(column(PUBLIC_TITLES)).containsExactly("A");
        assertThat(text("/2020/01/01/a/").text()).isEqualTo("%% Shown");
        assertThat(column("select name from tags")).isEmpty();
    }

    @Test
    void aCommentThatIsNeverClosedHidesTheRestOfTheNote() throws IOException {
        file(".obsidian/app.json", "{}");
        file("2020-01-01-a.md", "---\npublish: true\n---\n```\n%% code\n```\n\nShown\n\n%%\nSecret\n\nMore");
        file("2020-01-02-b.md", "---\npublish: true\n---\nWrite %% for a percent sign.");

        Report report = run(folder);

        assertThat(text("/2020/01/01/a/").text()).isEqualToNormalizingWhitespace("%% code Shown");
        assertThat(text("/2020/01/02/b/").text()).isEqualTo("Write %% for a percent sign.");
        assertThat(notes(report, Reason.PRIVATE_REMARK)).hasSize(1);
    }

    @Test
    void templatesDrawingsAndPrivateNotesAreNotPublished() throws IOException {
        file(".obsidian/templates.json", "{\"folder\": \"Vorlagen\"}");
        post("Open.md", "Open", "status: ['[[Published]]']");
        post("Listed.md", "Listed", "status: [draft]");
        file("Private/Health.md", "Secret");
        file("Vorlagen/Day.md", "{{date}}");
        file("99 Templates/Post.md", "{{title}}");
        post("C++/Templates/Traits.md", "Traits", "");
        file("Plan.excalidraw.md", "Shapes");

        Report report = run(folder);

        assertThat(column(PUBLIC_TITLES)).containsExactlyInAnyOrder("Open", "Traits");
        assertThat(notes(report, Reason.DOUBTFUL_NAME)).containsExactly("Private/Health.md Private");
        assertThat(notes(report, Reason.NOT_A_POST)).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "content | quartz.config.ts | const config = { ignorePatterns: [\"**/ledger\", 'to do'] }",
                ". | quartz.config.yaml |  '  ignorePatterns:\n    - \"**/ledger\"\n    - to do\n  theme: x'"
            })
    void ofAQuartzSiteOnlyWhatItPublishedIsPublic(String imported, String config, String text) throws IOException {
        file(config, text);
        post("docs/hosting.md", "About Quartz", "");
        post("content/Open.md", "Open", "");
        post("content/ledger/May.md", "Money", "");
        post("content/to do/Call.md", "Call", "");

        run(folder.resolve(imported));

        assertThat(column(PUBLIC_TITLES)).containsExactly("Open");
        assertThat(column("select title from posts")).hasSize(3);
    }

    @Test
    void obsidiansOwnSyntaxReadsAsItDidThere() throws IOException {
        file(".obsidian/app.json", "{}");
        post("Tea.md", "Tea", """
                date: 2020-01-01
                url: https://other.example/tea
                aliases: [Leaf water]
                category: "[[Hot drinks]]"
                author: ["[[Mei Lin]]"]""");
        file("2020-01-02 Notes.md", """
                > [!warning]- Careful
                > It is ==very hot==.^[Above 80 degrees.] ^ab12cd

                [[Leaf water]] and [[Tea#^ab12cd]] #brewing `#code` #fff, if a == b and c == d

                ![](https://youtu.be/abcdefghijk)

                ![A pot|200](https://x.example/pot.png)""");

        run(folder);

        Element text = text("/2020/01/02/notes/");
        assertThat(text.select(".callout-title, mark").eachText()).containsExactly("Careful", "very hot");
        assertThat(text.select("a[href='/2020/01/01/tea/']").eachText()).containsExactly("Leaf water", "Tea");
        assertThat(text.select("iframe, img[alt='A pot'], li:contains(Above 80 degrees)"))
                .hasSize(3);
        assertThat(text.text()).doesNotContain("^", "[!");
        assertThat(column("select name from tags")).containsExactlyInAnyOrder("Hot drinks", "brewing");
        assertThat(reader.get("/2020/01/01/tea/").texts(".p-author")).containsExactly("Mei Lin");
    }
}
