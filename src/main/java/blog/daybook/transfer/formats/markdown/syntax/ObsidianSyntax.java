package blog.daybook.transfer.formats.markdown.syntax;

import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.MarkdownRegions;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What Obsidian adds to Markdown, apart from its double brackets. */
public final class ObsidianSyntax {

    /** A comment that opens a line and is never closed hides the rest of the note. */
    private static final Pattern COMMENT = Pattern.compile("(?sm)%%.*?%%|^%%.*");

    private static final Pattern HIGHLIGHT = Pattern.compile("(?<![=\\w])==(?![\\s=])([^=\\n`]++)(?<!\\s)==(?!=)");
    private static final Pattern BLOCK_NAME = Pattern.compile("(?m)(?:^| )\\^[a-zA-Z0-9][a-zA-Z0-9-]{2,}+$");
    private static final Pattern INLINE_NOTE = Pattern.compile("\\^\\[([^\\[\\]\\n]++)\\](?![(\\[])");
    private static final Pattern IMAGE_SIZE = Pattern.compile("(!\\[[^\\]|\\n]*+)\\|\\d++(?:x\\d++)?(?=\\]\\()");
    private static final Pattern REMOTE_EMBED = Pattern.compile("!\\[[^\\]\\n]*+\\]\\((https?://[^\\s()]++)\\)");
    private static final Pattern TAG =
            Pattern.compile("(?<!\\S)#(?!(?:\\p{XDigit}{3}){1,2}\\b)(\\p{N}*+\\p{L}[\\p{L}\\p{M}\\p{N}_/-]*+)");

    private ObsidianSyntax() {}

    public static String withoutComments(String markdown, Notes.At notes) {
        return MarkdownRegions.replaceOutsideCode(markdown, COMMENT, remark -> {
            notes.add(Reason.PRIVATE_REMARK, "%% … %%");
            return "";
        });
    }

    static String toCommonMark(String markdown) {
        String text = MarkdownRegions.replaceOutsideCode(
                markdown, HIGHLIGHT, marked -> "<mark>" + marked.group(1) + "</mark>");
        text = MarkdownRegions.replaceOutsideCode(text, BLOCK_NAME, name -> "");
        text = MarkdownRegions.replaceOutsideCode(text, IMAGE_SIZE, image -> image.group(1));
        text = MarkdownRegions.replaceOutsideCode(
                text, REMOTE_EMBED, embed -> Html.player(embed.group(1)).orElse(embed.group()));
        return withFootnotes(text);
    }

    private static String withFootnotes(String markdown) {
        List<String> footnotes = new ArrayList<>();
        String text = MarkdownRegions.replaceOutsideCode(markdown, INLINE_NOTE, note -> {
            String label = "[^note-" + (footnotes.size() + 1) + "]";
            footnotes.add("\n\n" + label + ": " + note.group(1));
            return label;
        });
        return text + String.join("", footnotes);
    }

    /** Returns the #tags in the text. A colour such as #fff is not a tag. */
    public static List<String> tagsIn(String markdown) {
        MarkdownRegions regions = new MarkdownRegions(markdown);
        return TAG.matcher(markdown)
                .results()
                .filter(tag -> !regions.isCodeAt(tag.start()))
                .map(tag -> tag.group(1))
                .toList();
    }

    /** Removes the double brackets from a property's value if it is a link to a note. */
    public static String unlinked(String value) {
        return value.replaceFirst("^\\[\\[(?:[^\\]|]*\\|)?([^\\]]+)\\]\\]$", "$1");
    }
}
