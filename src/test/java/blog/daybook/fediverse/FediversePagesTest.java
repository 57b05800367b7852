package blog.daybook.fediverse;

import blog.daybook.site.Setting;
import blog.daybook.testing.BrowserTest;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class FediversePagesTest extends BrowserTest {

    @AfterEach
    void turnOff() {
        set(Setting.FEDIVERSE, "false");
    }

    @Test
    void theDeskAndAPostAreAccessibleAndFitAPhone() {
        JsonNode post = publish("By the river");
        write(() -> jdbc.sql("""
                insert into fediverse_actors (uri, handle, name, url, inbox, shared_inbox, public_key, fetched_at)
                values ('https://social.example/users/grace', '@grace_brewster_murray_hopper@social.example', 'Grace',
                'https://social.example/@grace', '', '', '', current_timestamp);
                insert into fediverse_followers select id, '', current_timestamp from fediverse_actors;
                insert into fediverse_reactions select p.id, 'LIKE', a.id, '' from posts p, fediverse_actors a;
                insert into fediverse_failures values ('a', 'down.example', 10, current_timestamp, 'HTTP 503', true);
                insert into fediverse_blocks (target) values ('spam.example')""").update());
        set(Setting.FEDIVERSE, "true");
        Page tab = tabOf("admin");

        for (String address : List.of(path(post), "/admin/fediverse")) {
            tab.navigate(address);
            assertAccessible(tab);
            assertFitsAPhone(tab);
        }
        tab.locator("#db-followers button").press("Enter");

        PlaywrightAssertions.assertThat(tab.locator("#db-followers h2")).hasText("No followers yet");
        PlaywrightAssertions.assertThat(tab.locator("#db-blocks li")).hasCount(2);
    }
}
