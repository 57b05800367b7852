package blog.daybook.transfer.formats.ghost;

import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import java.util.stream.Collectors;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import tools.jackson.databind.JsonNode;

/** Converts the cards of Ghost's editors to HTML, for exports that carry no HTML themselves. */
final class Cards {

    private Cards() {}

    /** A card that is for members only gets the marks that Ghost puts around it. */
    static String toHtml(String name, JsonNode payload, Notes.At notes) {
        Fields card = new Fields(payload);
        String html = contentOf(name, card, notes);
        return card.get("visibility").get("web").isFalse("nonMember")
                ? "<!--kg-gated-block:begin nonMember:false -->" + html + "<!--kg-gated-block:end-->"
                : html;
    }

    private static String contentOf(String name, Fields card, Notes.At notes) {
        return switch (name) {
            case "html", "embed" -> card.text("html");
            case "hr", "horizontalrule" -> "<hr>";
            case "code", "codeblock" ->
                Html.code(card.text("language"), card.get("code").verbatim());
            case "image" ->
                Html.figure(
                        "kg-card kg-image-card", Html.image(card.text("src"), card.text("alt")), card.text("caption"));
            case "gallery" ->
                card.get("images").members().stream()
                        .map(image -> toHtml("image", image.node(), notes))
                        .collect(Collectors.joining());
            case "bookmark" -> "<p>" + Html.playerOrLink(card.text("url")) + "</p>";
            case "markdown" ->
                HtmlRenderer.builder().build().render(Parser.builder().build().parse(card.text("markdown")));
            default -> {
                notes.add(Reason.DYNAMIC_BLOCK, name);
                yield "";
            }
        };
    }
}
