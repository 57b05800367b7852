package blog.daybook.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A response, read whichever way a test needs. */
public record Reply(HttpResponse<byte[]> response) {

    public int status() {
        return response.statusCode();
    }

    /** All its values, or null. */
    public String header(String name) {
        List<String> values = response.headers().allValues(name);
        return values.isEmpty() ? null : String.join(", ", values);
    }

    public String location() {
        return header("Location");
    }

    public byte[] bytes() {
        return response.body();
    }

    public String text() {
        return new String(bytes(), UTF_8);
    }

    public Document html() {
        return Jsoup.parse(text());
    }

    public List<String> texts(String selector) {
        return html().select(selector).eachText();
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(text());
    }

    public Reply expect(int status) {
        assertThat(status())
                .as(() -> response.request().method() + " " + response.uri() + "\n" + html().text())
                .isEqualTo(status);
        return this;
    }
}
