package blog.daybook.transfer.formats.markdown;

import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Prose;
import blog.daybook.transfer.model.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What Obsidian adds to Markdown, apart from its double brackets. */
final class ObsidianSyntax {

    private static final Pattern REMARK = Pattern.compile("(?s)%%.*?%%");
    private static final Pattern HIGHLIGHT = Pattern.compile("(?<![=\\w])==(?![\\s=])([^=\\n`]++)(?<!\\s)==(?!=)");
    private static final Pattern BLOCK_NAME = Pattern.compile("(?m)(?:^| )\\^[a-zA-Z0-9][a-zA-Z0-9-]{2,}+$");
    private static final Pattern INLINE_NOTE = Pattern.compile("\\^\\[([^\\[\\]\\n]++)\\](?![(\\[])");
    private static final Pattern IMAGE_SIZE = Pattern.compile("(!\\[[^\\]|\\n]*+)\\|\\d++(?:x\\d++)?(?=\\]\\()");
    private static final Pattern REMOTE_EMBED = Pattern.compile("!\\[[^\\]\\n]*+\\]\\((https?://[^\\s()]++)\\)");
    private static final Pattern TAG =
            Pattern.compile("(?<!\\S)#(?!(?:\\p{XDigit}{3}){1,2}\\b)(\\p{N}*+\\p{L}[\\p{L}\\p{M}\\p{N}_/-]*+)");

    private ObsidianSyntax() {}

    static String withoutRemarks(String markdown, Notes.At notes) {
        return Prose.replace(markdown, REMARK, remark -> {
            notes.add(Reason.PRIVATE_REMARK, "%% … %%");
            return "";
        });
    }

    static String toCommonMark(String markdown) {
        String text = Prose.replace(markdown, HIGHLIGHT, marked -> "<mark>" + marked.group(1) + "</mark>");
        text = Prose.replace(text, BLOCK_NAME, name -> "");
        text = Prose.replace(text, IMAGE_SIZE, image -> image.group(1));
        text = Prose.replace(
                text, REMOTE_EMBED, embed -> Html.player(embed.group(1)).orElse(embed.group()));
        return withFootnotes(text);
    }

    private static String withFootnotes(String markdown) {
        List<String> footnotes = new ArrayList<>();
        String text = Prose.replace(markdown, INLINE_NOTE, note -> {
            String label = "[^note-" + (footnotes.size() + 1) + "]";
            footnotes.add("\n\n" + label + ": " + note.group(1));
            return label;
        });
        return text + String.join("", footnotes);
    }

    /** The tags that stand in the text. A colour such as #fff is none. */
    static List<String> tagsIn(String markdown) {
        Prose prose = new Prose(markdown);
        return TAG.matcher(markdown)
                .results()
                .filter(tag -> !prose.isCodeAt(tag.start()))
                .map(tag -> tag.group(1))
                .toList();
    }

    /** A property's value, which may be a link to a note of that name. */
    static String unlinked(String value) {
        return value.replaceFirst("^\\[\\[(?:[^\\]|]*\\|)?([^\\]]+)\\]\\]$", "$1");
    }
}
