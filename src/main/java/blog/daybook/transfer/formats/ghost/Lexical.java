package blog.daybook.transfer.formats.ghost;

import blog.daybook.markup.html.StoredTags;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Notes;
import java.util.List;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** Converts Lexical, the editor format since Ghost 5, to HTML. */
final class Lexical {

    /** A text's format has one bit for each of these. */
    private static final List<String> FORMATS = List.of("strong", "em", "s", "u", "code", "sub", "sup", "mark");

    private Lexical() {}

    static String toHtml(JsonNode node, Notes.At notes) {
        String inside = node.path("children")
                .valueStream()
                .map(child -> toHtml(child, notes))
                .collect(Collectors.joining());
        String type = node.path("type").asString("").replace("extended-", "");
        return switch (type) {
            case "", "root" -> inside;
            case "text" -> formatted(node);
            case "linebreak" -> "<br>";
            case "link" -> Html.link(node.path("url").asString(""), inside);
            case "paragraph" -> Mobiledoc.element("p", inside) + "\n";
            case "listitem" -> Mobiledoc.element("li", inside);
            case "quote", "aside" -> Mobiledoc.element("blockquote", inside) + "\n";
            case "heading", "list" -> Mobiledoc.element(node.path("tag").asString("div"), inside) + "\n";
            default -> Cards.toHtml(type, node, notes) + "\n";
        };
    }

    private static String formatted(JsonNode text) {
        String html = StoredTags.escape(text.path("text").asString(""));
        for (int bit = 0; bit < FORMATS.size(); bit++) {
            html = (text.path("format").asInt(0) >> bit & 1) == 1 ? Mobiledoc.element(FORMATS.get(bit), html) : html;
        }
        return html;
    }
}
