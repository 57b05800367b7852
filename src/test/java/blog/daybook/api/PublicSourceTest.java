package blog.daybook.api;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class PublicSourceTest extends BlogTest {

    @Test
    void onlyThoseWhoManageAPostGetWhatItsPageHides() {
        publish("Secret plans", "status", "draft", "slug", "secret-plans");
        for (String hidden : List.of(
                "<!-- secret -->",
                "a <!-- secret\nstill secret --> b",
                "<!--\n\n```\nsecret\n```\n\n-->",
                "<!-- secret, never closed",
                "`<!--` and <!-- secret --> and `-->`",
                "<!--more secret-->",
                "<?php secret ?>",
                "<SCRIPT>\nsecret()\n</script>",
                "<p data-source='secret'>a</p>",
                "[[Secret plans|label]]",
                "_[[Secret\nplans|label]]_",
                "| a |\n| - |\n| [[Secret plans\\|label]] |",
                "[[include ref=\"secret-plans\"]]",
                "[//]: # (secret)",
                "> [note]: <> \"secret\"",
                "[^unused]: A secret\n    that is secret",
                "word ".repeat(30_000) + "<!-- secret -->")) {
            String source = "Shown.\n\n" + hidden;
            String address = "/posts/" + id(publish("A public post", "content", source)) + ".json";

            assertThat(reader.get(address).text()).as(hidden).contains("Shown.").doesNotContainIgnoringCase("secret");
            assertThat(bob.get(address).text()).as(hidden).doesNotContainIgnoringCase("secret");
            assertThat(ada.get(address).json().get("content").asString()).isEqualTo(source);
        }
    }

    @Test
    void whatThePageShowsStaysAsItWasTyped() {
        publish("About me", "kind", "page");
        String source = """
                A <title> tag, `<!-- code -->`, [[About me|me]], [a link][Ref] and a note[^A].

                <!--more-->

                ```html
                <!-- shown --> [[Any|thing]] <script>go()</script>
                ```

                [[include ref=about-me]]

                [ref]: /there "There"
                [^a]: The note""";

        assertThat(shown(publish("A public post", "content", source), "content"))
                .isEqualTo(source);
    }

    @Test
    void htmlPostsAndExcerptsHideTheSame() {
        String text = "See [[Secret plans|this]]<!-- secret -->.";
        JsonNode post = publish("A public post", "format", "html", "content", "<p>" + text + "</p>", "excerpt", text);

        assertThat(post.get("excerpt").asString()).isEqualTo(text);
        assertThat(shown(post, "content")).isEqualTo("<p>See this.</p>");
        assertThat(shown(post, "excerpt")).isEqualTo("See this.");
        assertThat(List.of("/", path(post), "/posts.json", "/feed.xml"))
                .allSatisfy(address -> assertThat(reader.get(address).text()).doesNotContainIgnoringCase("secret"));
    }

    private String shown(JsonNode post, String field) {
        return reader.get("/posts/" + id(post) + ".json").json().get(field).asString();
    }
}
