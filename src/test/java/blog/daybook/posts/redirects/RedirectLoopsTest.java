package blog.daybook.posts.redirects;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;

@Tag("slow")
class RedirectLoopsTest extends BlogTest {

    @Autowired
    private RedirectService redirects;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/a>/b /b>/c /c>/a",
                "/q>/q?x=1",
                "/f>/g#top /g>/f#top",
                "/a>/B/?x=1 /b>/x/../a",
                "/caf%C3%A9>/b?y /b>/CAF%C3%89#top",
                "/category/x>/blog/category/x",
                "/tags/a/>/tags/b/?x /tags/b/>/tags/a/?x",
                "/?p=1>/?p=1&x=2"
            })
    void aLoopIsRefusedAndAStoredOneIsNotServed(String chain) {
        String[] steps = chain.split(" ");
        for (int index = 0; index < steps.length - 1; index++) {
            add(steps[index]).expect(303);
        }
        String[] last = steps[steps.length - 1].split(">");

        assertThat(add(steps[steps.length - 1]).expect(422).text()).contains("lead back to the old address");
        assertThat(jdbc.sql("select count(*) from redirects")
                        .query(Integer.class)
                        .single())
                .isEqualTo(steps.length - 1);

        redirects.toTarget(last[0], last[1]);
        for (String step : steps) {
            reader.get(step.split(">")[0]).expect(step.startsWith("/?") ? 200 : 404);
        }
    }

    @Test
    void aChainEndsWhereAPageIs() {
        redirects.toTarget("/old", "/about-me/");
        redirects.toTarget("/about-me", "/old");
        redirects.toTarget("/author/ada", "/authors/ada/");
        redirects.toTarget("/authors/ada", "/authors/ada/");
        publish("About me", "kind", "page");
        publish("A first post");

        reader.follow(reader.get("/old")).expect(200);
        reader.follow(reader.get("/author/ada")).expect(200);
        reader.follow(reader.get("/authors/ada")).expect(200);
    }

    private Reply add(String step) {
        return admin.submit("/admin/redirects", "source", step.split(">")[0], "target", step.split(">")[1]);
    }
}
