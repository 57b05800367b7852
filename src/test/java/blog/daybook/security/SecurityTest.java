package blog.daybook.security;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecurityTest extends BlogTest {

    @Test
    void aMissingOrWrongPasswordGetsABasicChallenge() {
        for (Visitor visitor : List.of(
                reader,
                reader.as("ada", "wrong"),
                reader.as("nobody", PASSWORD),
                reader.as("ada", "x".repeat(100)),
                reader.with("Authorization", "Basic !"))) {
            assertThat(visitor.post("/posts", "title", "Sneaky").expect(401).header("WWW-Authenticate"))
                    .startsWith("Basic ");
        }
    }

    @Test
    void readersPagesIgnoreCredentialsAndCarryTheSecurityHeaders() {
        String post = path(publish("For everyone"));
        Reply rendered = reader.get(post);

        for (Reply reply :
                List.of(rendered, ada.get(post), reader.as("ada", "wrong").get(post))) {
            assertThat(reply.expect(200).text()).isEqualTo(rendered.text());
            assertThat(reply.header("Set-Cookie")).isNull();
            assertThat(reply.header("Content-Security-Policy")).contains("script-src 'self';");
            assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
            assertThat(reply.header("X-Frame-Options")).isEqualTo("SAMEORIGIN");
        }
        assertThat(reader.get("/admin/").header("Content-Security-Policy")).isNotNull();
        assertThat(ada.get("/admin/").header("Cache-Control")).contains("no-store");
    }

    @Test
    void anAuthorsFormNeedsItsToken() {
        String post = "/posts/" + id(publish("Keep this post"));

        ada.post(post, "_method", "delete").expect(403);
        ada.post(
                        post,
                        "_method",
                        "delete",
                        "_csrf",
                        bob.get("/posts/new").html().select("[name=_csrf]").val())
                .expect(403);
        ada.get(post + "?_method=delete").expect(301);
        reader.get(post + ".json").expect(200);
    }

    @ParameterizedTest
    @CsvSource({
        "Sec-Fetch-Site, cross-site",
        "Sec-Fetch-Site, same-site",
        "Origin, https://elsewhere.example",
        "Origin, null"
    })
    void anotherSiteCannotWriteThroughABrowser(String header, String value) {
        String post = "/posts/" + id(publish("Keep this post"));

        reader.with(header, value)
                .post(post + "/comments", "commenter", "G", "body", "Hi")
                .expect(403);
        ada.with(header, value).json("DELETE", post + ".json").expect(403);
        reader.with(header, value).get("/").expect(200);
        reader.with("Origin", base)
                .post(post + "/comments", "commenter", "G", "body", "Hi")
                .expect(303);
    }

    @Test
    void failedSignInsAreThrottledByAddressNotByAccount() {
        Visitor guesser = stranger();
        IntStream.range(0, 10)
                .forEach(guess ->
                        guesser.as("ada", "guess" + guess).get("/admin/").expect(401));
        ada.get("/admin/").expect(200);

        Reply refused = guesser.as("ada", PASSWORD).get("/admin/").expect(429);

        assertThat(refused.text()).contains("10 a minute");
        assertThat(refused.header("Retry-After")).isEqualTo("60");
        ada.get("/admin/").expect(200);
    }

    @Test
    void anAuthorWhoIsSignedInKeepsWorkingWhileAStrangerAtTheSameAddressIsThrottled() {
        Visitor address = stranger();
        Visitor author = address.with("User-Agent", "Ada's browser").as("ada", PASSWORD);
        author.get("/admin/").expect(200);

        IntStream.range(0, 10)
                .forEach(guess ->
                        address.as("ada", "guess" + guess).get("/admin/").expect(401));

        address.as("ada", PASSWORD).get("/admin/").expect(429);
        address.as("bob", PASSWORD).get("/admin/").expect(429);
        author.get("/admin/").expect(200);
    }

    @Test
    void verifiedCredentialsAreRemembered() {
        ada.get("/admin/trash").expect(200);

        assertThat(statements.during(() -> ada.get("/admin/trash")))
                .isNotEmpty()
                .noneMatch(sql -> sql.contains("password_hash"));
    }
}
