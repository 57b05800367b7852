package blog.daybook.newsletter.message;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.newsletter.issues.Issue.State;
import blog.daybook.newsletter.sending.IssueTest;
import blog.daybook.site.Setting;
import blog.daybook.testing.MailServers;
import blog.daybook.testing.Programs;
import com.icegreen.greenmail.util.GreenMail;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Sends posts to GreenMail, and reads what arrives with Python's {@code email} package. */
@Tag("h2-only")
class IssueMessageTest extends IssueTest {

    private static final String READER = """
            import email, email.policy, json, sys
            source = open(sys.argv[1], 'rb').read()
            mail = email.message_from_bytes(source, policy=email.policy.default)
            print(json.dumps({
                'headers': {name: str(value) for name, value in mail.items()},
                'name': mail['From'].addresses[0].display_name,
                'types': [part.get_content_type() for part in mail.walk()],
                'defects': [repr(defect) for part in mail.walk() for defect in part.defects],
                'text': mail.get_body(('plain',)).get_content().replace('\\r', ''),
                'html': mail.get_body(('html',)).get_content(),
                'bytes': len(source),
                'longest': max(map(len, source.splitlines()))}))
            """;

    private final GreenMail server = MailServers.smtp(SMTP_PORT);

    @TempDir
    private Path folder;

    @BeforeEach
    void startServer() {
        server.start();
        subscribe(1);
    }

    @AfterEach
    void stopServer() {
        server.stop();
    }

    @Test
    void aPostArrivesAsHtmlAndTextThatNeedNothingButItsImages() throws Exception {
        var png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(1800, 600, BufferedImage.TYPE_INT_RGB), "png", png);
        String photo =
                path(ada.upload("/media.json", "wide.png", png.toByteArray()).json());

        JsonNode mail = mailOf("A walk", "cover", photo, "content", """
                See [the archive](/archive/) and [elsewhere](https://example.org/?a=1&b=2).[^1] <!-- a remark -->

                ![A river](%s)

                https://www.youtube.com/watch?v=dQw4w9WgXcQ

                <video controls src="/media/film.mp4"></video>

                $$\\frac{a}{b} < c$$

                - [x] Tea
                  1. Green

                <p class="leave footer" style="width: 900px; color: red">.</p>

                [^1]: A note.
                """.formatted(photo));

        Document html = Jsoup.parse(mail.get("html").asString());
        String leave = mail.at("/headers/List-Unsubscribe").asString().replaceAll("[<>]", "");
        assertThat(mail.get("types").toString()).isEqualTo("[\"multipart/alternative\",\"text/plain\",\"text/html\"]");
        assertThat(mail.at("/headers/List-Unsubscribe-Post").asString()).isEqualTo("List-Unsubscribe=One-Click");
        assertThat(mail.at("/headers/Return-Path").asString()).isEqualTo("<bounces@example.org>");
        assertThat(leave).startsWith(base + "/-/unsubscribe/");
        assertThat(html.select("style, link, script, iframe, video, math, input, [class], [srcset]"))
                .isEmpty();
        assertThat(html.select("a").eachAttr("href"))
                .allMatch(address -> address.startsWith("http"))
                .contains(base + "/archive/", "https://example.org/?a=1&b=2", leave)
                .contains("https://www.youtube.com/watch?v=dQw4w9WgXcQ", base + "/media/film.mp4");
        assertThat(html.select("img")).hasSize(2).allSatisfy(image -> {
            assertThat(image.attr("src")).startsWith(base + "/media/").contains("-800.");
            assertThat(image.attr("width")).isEqualTo("560");
        });
        assertThat(html.select("code").text()).isEqualTo("\\frac{a}{b} < c");
        assertThat(html.outerHtml()).contains("color: red").doesNotContain("900px", "a remark", "Read on");
        assertThat(mail.get("text").asString())
                .contains("See the archive <" + base + "/archive/>", "[A river]", "\\frac{a}{b} < c", leave)
                .contains("- ☑ Tea\n  1. Green", "\n.\n", "1. A note.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=?UTF-8?B?RXZpbA==?= \"x\" <a@b.example>, \\ {0}",
                "下雨天 🎉 und ein sehr langer Titel über 🎉🎉🎉🎉🎉🎉🎉🎉🎉🎉🎉"
            })
    void usersTextStaysTextInTheHeaders(String title) throws Exception {
        set(Setting.TITLE, "Café \"Ada\", <x@y.example>");

        JsonNode mail = mailOf(title + "\r\nBcc: other@example.org");

        assertThat(mail.at("/headers/Subject").asString()).isEqualTo(title + " Bcc: other@example.org");
        assertThat(mail.get("name").asString()).isEqualTo("Café \"Ada\", <x@y.example>");
        assertThat(mail.get("headers").has("Bcc")).isFalse();
        assertThat(Jsoup.parse(mail.get("html").asString()).select("h1").text()).startsWith(title);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A *short* paragraph.\n\n", "今天的天气很好。", "1. [An item](/a/)\n", "🎉", "> Ä=ö\n"})
    void aLongPostEndsWithReadOnWhateverItIsMadeOf(String piece) throws Exception {
        JsonNode mail = mailOf("Far too long", "content", piece.repeat(70_000 / piece.length()));

        assertThat(mail.get("bytes").asInt()).isBetween(80_000, 100_000);
        assertThat(Jsoup.parse(mail.get("html").asString()).select("a").eachText())
                .endsWith("Read on", "Open on the blog", "Unsubscribe");
        assertThat(mail.get("text").asString())
                .contains("Read on: " + base + "/2025/")
                .doesNotContain("?");
    }

    private JsonNode mailOf(String title, Object... fields) throws Exception {
        sendUntil(publishAndSend(title, fields), State.SENT);
        Path file = folder.resolve("mail.eml");
        try (OutputStream out = Files.newOutputStream(file)) {
            server.getReceivedMessages()[0].writeTo(out);
        }
        JsonNode mail = JsonMapper.shared()
                .readTree(Programs.output(
                        List.of(Programs.require("python3").toString(), "-c", READER, file.toString())));
        assertThat(mail.get("defects")).isEmpty();
        assertThat(mail.get("longest").asInt()).isLessThan(200);
        return mail;
    }
}
