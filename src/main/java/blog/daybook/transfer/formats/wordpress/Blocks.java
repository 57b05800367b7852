package blog.daybook.transfer.formats.wordpress;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.markup.html.StoredTags;
import blog.daybook.text.Text;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/**
 * Turns block markup into plain HTML. Most blocks contain their HTML, but WordPress rendered dynamic blocks on each
 * request.
 */
record Blocks(ItemIndex items, String footnotes, Notes.At notes) {

    private static final int DEEPEST_REUSE = 3;
    private static final int LONGEST_TEXT = 4 * 1024 * 1024;
    private static final JsonMapper JSON = new JsonMapper();
    private static final Pattern DELIMITER =
            Pattern.compile("(?s)<!--\\s*+(/?)wp:([\\w/-]++)\\s*+(\\{.*?\\})?\\s*+(/?)-->\\n?");
    private static final Pattern REUSED = Pattern.compile("<!--\\s*wp:block\\s+\\{[^>]*?\"ref\":\\s*(\\d+)[^>]*?/-->");
    private static final Pattern EMBEDDED = Pattern.compile(
            "(<div class=\"wp-block-embed__wrapper\">|<figure class=\"wp-block-embed[^<>]*+>)\\s*+(https?://[^\\s<]++)\\s*+");
    private static final Pattern BACKDROP = Pattern.compile(
            "<(?:div|section) [^<>]*?class=\"wp-block-cover[^<>]*?background-image: ?url\\(([^()]++)\\)[^<>]*+>");

    static boolean appearIn(String text) {
        return text.contains("<!-- wp:");
    }

    String withReusedBlocks(String text) {
        String whole = text;
        for (int depth = 0; depth < DEEPEST_REUSE && appearIn(whole); depth++) {
            AtomicInteger room = new AtomicInteger(LONGEST_TEXT - whole.length());
            whole = REUSED.matcher(whole)
                    .replaceAll(block -> Matcher.quoteReplacement(items.reusable(block.group(1))
                            .filter(reused -> room.addAndGet(-reused.length()) > 0)
                            .orElse(block.group())));
        }
        return whole;
    }

    String flatten(String text) {
        String html = DELIMITER
                .matcher(text)
                .replaceAll(block -> Matcher.quoteReplacement(
                        block.group(4).isEmpty()
                                ? ""
                                : renderDynamic(block.group(2), requireNonNullElse(block.group(3), "{}"))));
        html = EMBEDDED.matcher(html)
                .replaceAll(embed ->
                        Matcher.quoteReplacement(embed.group(1) + Html.playerOrLink(Html.unescape(embed.group(2)))));
        return BACKDROP.matcher(html)
                .replaceAll(cover -> Matcher.quoteReplacement(cover.group()
                        + "<img class=\"wp-block-cover__image-background\" alt=\"\" src=\"" + cover.group(1) + "\">"));
    }

    private String renderDynamic(String name, String attributes) {
        if (name.equals("footnotes")) {
            return parse(footnotes).members().stream()
                    .map(note -> "<li id=\"%s\">%s %s</li>"
                            .formatted(
                                    StoredTags.escape(note.text("id")),
                                    note.text("content"),
                                    Html.link("#" + note.text("id") + "-link", "↩")))
                    .collect(Collectors.joining("", "<ol class=\"footnotes\">", "</ol>"));
        }
        Fields fields = parse(attributes);
        String address = fields.text("url", "feedURL");
        if (address.startsWith("http")) {
            String link = fields.get("label").exists()
                    ? Html.link(address, fields.text("label"))
                    : Html.playerOrLink(address);
            return name.endsWith("-link") ? "<li>" + link + "</li>" : "<p>" + link + "</p>";
        }
        notes.add(Reason.DYNAMIC_BLOCK, name);
        return "";
    }

    private Fields parse(String json) {
        try {
            return new Fields(JSON.readTree(json));
        } catch (JacksonException e) {
            notes.add(Reason.VALUE_DROPPED, Text.cut(json, 60));
            return Fields.NONE;
        }
    }
}
