package blog.daybook.transfer.formats.wordpress;

import blog.daybook.markup.Format;
import blog.daybook.markup.html.StoredTags;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Links;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAddress;
import blog.daybook.transfer.model.Paragraphs;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts the text that WordPress stored into the HTML that it would have shown. */
record PostText(ItemIndex items, String postId, String footnotes, Notes.At notes) {

    private static final Pattern LONE_ADDRESS = Pattern.compile(
            "(?m)^[ \\t]*+(?:<p>)?(https?://[^\\s<>\"\\u3000-\\u303F\\uFF00-\\uFFEF]++)(?:</p>)?[ \\t]*+$");
    private static final Pattern LINK_OR_ADDRESS =
            Pattern.compile("(?is)<a\\b.*?</a>|<[^<>]*+>|(https?://[\\x21\\x23-\\x3B\\x3D\\x3F-\\x7E]*[\\w/=#])");

    private static final Pattern LOOSE_TEXT = Pattern.compile("(?:\\A|\\n\\n)[^<\\s]");

    String toHtml(String stored) {
        Blocks blocks = new Blocks(items, footnotes, notes);
        CodePlaceholders placeholders = new CodePlaceholders();
        String text = placeholders.takeOut(blocks.withReusedBlocks(stored));
        boolean classic = !Blocks.appearIn(text);
        String expanded =
                new Shortcodes(items, postId, notes).expand(Html.withoutFlash(classic ? text : blocks.flatten(text)));
        String html = !expanded.contains("://")
                ? expanded
                : LONE_ADDRESS
                        .matcher(expanded)
                        .replaceAll(line -> Matcher.quoteReplacement(embedded(Html.unescape(line.group(1)))));
        String whole = placeholders.putBack(classic || hasLooseText(html) ? Paragraphs.add(html) : html.strip());
        return items.hasAttachments()
                ? Links.rewrite(whole, Format.HTML, (address, shown) -> items.fileBehind(address))
                : whole;
    }

    /** A post that was half converted to blocks still has classic paragraphs between them. */
    private static boolean hasLooseText(String html) {
        return LOOSE_TEXT.matcher(html).find();
    }

    private static String embedded(String address) {
        boolean runsIntoText = address.chars().anyMatch(character -> character > 127)
                && OldAddress.of(address).extension().isEmpty();
        return Html.player(address).isPresent() && !runsIntoText
                ? Shortcodes.embed(address)
                : Html.link(address, StoredTags.escape(address));
    }

    /** In a comment, WordPress also makes every address a link. */
    static String commentToHtml(String stored) {
        CodePlaceholders placeholders = new CodePlaceholders();
        String text = placeholders.takeOut(stored);
        String linked = !text.contains("://")
                ? text
                : LINK_OR_ADDRESS
                        .matcher(text)
                        .replaceAll(found -> Matcher.quoteReplacement(
                                found.group(1) == null
                                        ? found.group()
                                        : Html.link(Html.unescape(found.group()), found.group())));
        return placeholders.putBack(Paragraphs.add(linked));
    }
}
