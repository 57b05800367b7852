package blog.daybook.admin;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Visitor;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Base64;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class AccountsTest extends BlogTest {

    @Test
    void anAddedAuthorSignsInHoweverTheirAccentsAreEncoded() {
        admin.submit(
                        "/admin/accounts",
                        "username",
                        "Zoe",
                        "display_name",
                        "Zoë",
                        "password",
                        "crème brûlée",
                        "biography",
                        "Bakes <a lot>.")
                .expect(303);
        String latin1 = Base64.getEncoder().encodeToString("zoe:crème brûlée".getBytes(StandardCharsets.ISO_8859_1));

        reader.as("ZOE", Normalizer.normalize("crème brûlée", Normalizer.Form.NFD))
                .get("/admin/")
                .expect(200);
        reader.with("Authorization", "Basic " + latin1).get("/admin/").expect(200);
        assertThat(reader.get("/authors/zoe/").texts("h1, .lede")).containsExactly("Zoë", "Bakes <a lot>.");
    }

    @Test
    void anUnusablePasswordIsRefusedWhenItIsSet() {
        Map.of("é".repeat(37), "72 bytes", "short", "8 characters")
                .forEach((password, named) -> assertThat(ada.submit(
                                        "/admin/profile/password",
                                        "_method",
                                        "put",
                                        "password",
                                        password,
                                        "again",
                                        password)
                                .expect(422)
                                .text())
                        .contains(named));
        ada.submit("/admin/profile/password", "_method", "put", "password", "long enough", "again", "long enuff")
                .expect(422);
    }

    @Test
    void aChangedPasswordOrADisabledAccountTakesEffectAtOnce() {
        ada.submit("/admin/profile/password", "_method", "put", "password", "a new secret", "again", "a new secret")
                .expect(200);
        ada.get("/admin/").expect(401);
        reader.as("ada", "a new secret").get("/admin/").expect(200);

        bob.get("/admin/").expect(200);
        admin.submit(page("bob"), "_method", "put", "display_name", "Bob", "role", "AUTHOR")
                .expect(303);
        bob.get("/admin/").expect(401);
    }

    @Test
    void theLastAdminStays() {
        admin.submit(page("admin"), "_method", "put", "display_name", "Admin", "role", "AUTHOR", "enabled", true)
                .expect(422);
        admin.submit(page("admin"), "_method", "put", "display_name", "Admin", "role", "ADMIN")
                .expect(422);

        admin.submit(page("ada"), "_method", "put", "display_name", "Ada", "role", "ADMIN", "enabled", true)
                .expect(303);
        admin.submit(page("admin"), "_method", "put", "display_name", "Admin", "role", "ADMIN")
                .expect(303);
    }

    @Test
    void anApplicationPasswordWritesButManagesNoAccountAndCanBeRevoked() {
        Document issued = ada.submit("/admin/profile/app-passwords", "label", "Phone")
                .expect(200)
                .html();
        Visitor script = stranger().as("ada", issued.select("#db-secret").text());

        script.json("POST", "/posts.json", "title", "From a script", "content", "Words")
                .expect(201);
        script.submit("/admin/profile/app-passwords", "label", "Another").expect(403);
        ada.submit(issued.select(".rows form").attr("action"), "_method", "delete")
                .expect(303);
        script.json("POST", "/posts.json").expect(401);
    }

    private String page(String username) {
        return "/admin/accounts/"
                + jdbc.sql("select id from authors where username = ?")
                        .param(username)
                        .query(Long.class)
                        .single();
    }
}
