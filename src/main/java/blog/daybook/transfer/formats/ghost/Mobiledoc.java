package blog.daybook.transfer.formats.ghost;

import blog.daybook.markup.html.StoredTags;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Notes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/**
 * Converts Mobiledoc, the editor format of Ghost 1 to 4. Markdown cards stay Markdown, and everything else becomes
 * embedded HTML.
 */
final class Mobiledoc {

    private static final int TEXT = 1;
    private static final int IMAGE = 2;
    private static final int LIST = 3;

    private Mobiledoc() {}

    static String toMarkdown(JsonNode document, Notes.At notes) {
        return document.path("sections")
                .valueStream()
                .map(section -> sectionOf(section, document, notes))
                .collect(Collectors.joining("\n\n"));
    }

    private static String sectionOf(JsonNode section, JsonNode document, Notes.At notes) {
        String tag = section.path(1).asString("p");
        return switch (section.path(0).asInt(0)) {
            case TEXT -> element(tag, textOf(section.path(2), document));
            case IMAGE -> Html.image(tag, "");
            case LIST ->
                element(
                        tag,
                        section.path(2)
                                .valueStream()
                                .map(item -> element("li", textOf(item, document)))
                                .collect(Collectors.joining()));
            default -> {
                JsonNode card = document.path("cards").path(section.path(1).asInt(0));
                String name = card.path(0).asString("");
                yield name.endsWith("markdown")
                        ? card.path(1).path("markdown").asString("")
                        : Cards.toHtml(name, card.path(1), notes);
            }
        };
    }

    /** A marker is an array of its kind, the markups that it opens, the number that it closes, and its text. */
    private static String textOf(JsonNode markers, JsonNode document) {
        StringBuilder html = new StringBuilder();
        Deque<String> open = new ArrayDeque<>();
        for (JsonNode marker : markers) {
            for (JsonNode index : marker.path(1)) {
                JsonNode markup = document.path("markups").path(index.asInt(0));
                open.push(markup.path(0).asString("span"));
                html.append(
                        open.element().equals("a")
                                ? "<a href=\""
                                        + StoredTags.escape(
                                                markup.path(1).path(1).asString("")) + "\">"
                                : "<" + open.element() + ">");
            }
            html.append(
                    marker.path(0).asInt(0) == 0
                            ? StoredTags.escape(marker.path(3).asString(""))
                            : "<br>");
            for (int closed = 0; closed < marker.path(2).asInt(0) && !open.isEmpty(); closed++) {
                html.append("</").append(open.pop()).append('>');
            }
        }
        return html.toString();
    }

    static String element(String tag, String html) {
        return "<" + tag + ">" + html + "</" + tag + ">";
    }
}
