package blog.daybook.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import blog.daybook.platform.Failure;
import blog.daybook.transfer.report.Report;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
@Tag("h2-only")
class MutatedExportsTest extends ImportTest {

    private static final List<String> INSERTS =
            List.of("", "\"", "<", ">", "&", "]]>", "{", "[", "null", "9999", "%", "\\");
    private static final Map<String, String> EXPORTS = Map.of(
            "wordpress.xml",
            wxr(item(1, "tea", "[caption]<img src=\"a.png\"> A[/caption]<!-- wp:embed {\"url\":\"x\"} /-->", """
                    <category domain="post_tag" nicename="t">T</category><wp:comment><wp:comment_id>1</wp:comment_id>
                    <wp:comment_content>Hi</wp:comment_content><wp:comment_parent>0</wp:comment_parent></wp:comment>""")),
            "blogger.xml",
            """
            <feed xmlns="http://www.w3.org/2005/Atom" xmlns:blogger="http://schemas.google.com/blogger/2018">
            <entry><id>p-1</id><blogger:type>POST</blogger:type><blogger:status>LIVE</blogger:status><title>Tea</title>
            <published>2020-05-10T10:00:00Z</published><blogger:filename>/2020/05/tea.html</blogger:filename>
            <category term="green"/><content type="html">&lt;a href="/p/a.html"&gt;Hot&lt;/a&gt;</content></entry>
            <entry><id>c-1</id><blogger:type>COMMENT</blogger:type><blogger:parent>p-1</blogger:parent>
            <author><name>Mei</name></author><content type="html">Nice</content></entry></feed>""",
            "ghost.json",
            """
            {"db": [{"meta": {"version": "5.0.0"}, "data": {"posts": [{"id": "1", "title": "Tea", "slug": "tea",
            "status": "published", "visibility": "public", "published_at": "2020-05-10T10:00:00.000Z",
            "mobiledoc": "{\\"markups\\":[[\\"b\\"]],\\"cards\\":[[\\"hr\\",{}]],\\"sections\\":[[10,0],[1,\\"p\\",[[0,[0],1,\\"Hot\\"]]]]}"}],
            "tags": [{"id": "2", "name": "Green", "slug": "green"}], "posts_tags": [{"post_id": "1", "tag_id": "2"}]}}]}""");

    @ParameterizedTest
    @ValueSource(strings = {"wordpress.xml", "blogger.xml", "ghost.json"})
    void aCutOrMutatedExportIsImportedOrRefusedClearly(String name) throws IOException {
        String whole = EXPORTS.getOrDefault(name, "");
        assertThat(run(file(name, whole), DRY_RUN).count(Report.Thing.POSTS, Report.Outcome.CREATED))
                .isEqualTo(1);
        Random random = new Random(name.hashCode());
        for (int round = 0; round < 80; round++) {
            int at = random.nextInt(whole.length());
            int end = round % 4 == 0 ? whole.length() : at + random.nextInt(8);
            String text = new StringBuilder(whole)
                    .replace(at, end, INSERTS.get(random.nextInt(INSERTS.size())))
                    .toString();

            Throwable thrown = catchThrowable(() -> run(file(name, text), DRY_RUN));

            if (thrown != null) {
                assertThat(thrown).as(text).isInstanceOf(Failure.class);
            }
        }
    }
}
