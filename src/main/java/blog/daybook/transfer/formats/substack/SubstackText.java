package blog.daybook.transfer.formats.substack;

import blog.daybook.markup.html.StoredTags;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAddress;
import blog.daybook.transfer.model.Reason;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Takes Substack's own controls out of a post, and turns the blocks that its scripts would fill into plain HTML. */
final class SubstackText {

    private static final String CONTROLS =
            ".subscription-widget-wrap, .subscription-widget-wrap-editor, .subscribe-widget,"
                    + " .paywall-jump, .image-link-expand, .install-substack-app-embed, .community-chat, picture > source";
    private static final Pattern OWN_BUTTON = Pattern.compile(
            "%%\\w+%%.*|.*/(subscribe|comments|leaderboard|refer/[^/?]*)/?(\\?.*)?|.*[?&]action=share.*");

    private SubstackText() {}

    static String clean(String html, Notes.At notes) {
        Document document = Jsoup.parseBodyFragment(html);
        document.outputSettings().prettyPrint(false);
        Element body = document.body();
        body.select(CONTROLS).remove();
        for (Element button : body.select(".captioned-button-wrap, .button-wrapper")) {
            if (OWN_BUTTON.matcher(button.select("a[href]").attr("href")).matches()) {
                button.remove();
            }
        }
        body.select("a.image-link, .image2-inset, picture, .captioned-image-container")
                .unwrap();
        for (Element image : body.select("img[data-attrs]")) {
            String original = dataOf(image).path("src").asString("");
            image.attr("src", original.isEmpty() ? image.attr("src") : original)
                    .removeAttr("srcset")
                    .removeAttr("sizes");
        }
        for (Element block : body.select("div[data-attrs], span[data-attrs]")) {
            if (!block.hasText() && block.select("img, iframe, audio, video").isEmpty()) {
                block.before(contentOf(block, notes)).remove();
            }
        }
        body.select("[data-attrs]").removeAttr("data-attrs");
        return body.html().strip();
    }

    /** Such a block is empty, and holds all that it shows as JSON in an attribute. */
    private static String contentOf(Element block, Notes.At notes) {
        JsonNode data = dataOf(block);
        if (block.hasClass("mention-wrap")) {
            return StoredTags.escape(data.path("name").asString(""));
        }
        if (data.has("persistentExpression")) {
            return Html.code("math", data.path("persistentExpression").asString(""));
        }
        if (data.has("gallery")) {
            String images = data.at("/gallery/images")
                    .valueStream()
                    .map(image -> Html.image(
                            image.path("src").asString(""),
                            data.at("/gallery/alt").asString("")))
                    .collect(Collectors.joining());
            return Html.figure(
                    "gallery",
                    images,
                    StoredTags.escape(data.at("/gallery/caption").asString("")));
        }
        String address = data.path("url").asString(data.path("canonical_url").asString(""));
        if (OldAddress.of(address).host().isEmpty()) {
            notes.add(Reason.DYNAMIC_BLOCK, block.className());
            return "";
        }
        String quoted = data.path("full_text").asString("");
        String link =
                "<p>" + Html.link(address, StoredTags.escape(data.path("title").asString(address))) + "</p>";
        return quoted.isEmpty()
                ? link
                : "<blockquote><p>" + StoredTags.escape(quoted) + "</p>" + link + "</blockquote>";
    }

    private static JsonNode dataOf(Element element) {
        try {
            return JsonMapper.shared().readTree(element.attr("data-attrs"));
        } catch (JacksonException malformed) {
            return JsonMapper.shared().missingNode();
        }
    }
}
