package blog.daybook.transfer.ghost;

import blog.daybook.transfer.old.Html;
import blog.daybook.transfer.old.Notes;
import blog.daybook.transfer.old.Reason;
import blog.daybook.transfer.source.Fields;
import java.util.stream.Collectors;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import tools.jackson.databind.JsonNode;

/** The cards of Ghost's editors, for exports that carry no HTML. */
final class Cards {

    private Cards() {}

    static String toHtml(String name, JsonNode payload, Notes.At notes) {
        Fields card = new Fields(payload);
        if (card.get("visibility").get("web").isFalse("nonMember")) {
            notes.add(Reason.MEMBERS_CARD, name);
            return "";
        }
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
