package blog.daybook.transfer.formats.markdown.syntax;

import blog.daybook.transfer.model.Links;
import blog.daybook.transfer.model.MarkdownRegions;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Rewrites what a generator's own Markdown allowed and CommonMark would show differently. */
record Dialect(Syntax syntax, Notes.At notes) {

    private static final Pattern TIGHT_HEADING = Pattern.compile("(?m)^#{2,6}+(?=\\p{L})");
    private static final Pattern SPACED_IMAGE =
            Pattern.compile("(!\\[[^\\]\\n]*+\\]\\()([^()\"'<>\\n]+ [^()\"'<>\\n]+\\.\\w{3,4})\\)");

    private static final Pattern COMPONENT = Pattern.compile("(?<!\\\\)<([A-Z][a-z]\\w*+|[a-z]++-[\\w-]++)(?=[\\s/>])");
    private static final Pattern EMOJI = Pattern.compile("(?<!\\S):[a-z][a-z0-9_+-]{2,30}+:(?![\\w:])");

    String toCommonMark(String markdown) {
        String text = syntax.has(Syntax.Feature.OBSIDIAN) ? ObsidianSyntax.toCommonMark(markdown) : markdown;
        text = MarkdownRegions.replaceOutsideCode(text, TIGHT_HEADING, marks -> marks.group() + " ");
        text = new Kramdown(notes).convert(new Callouts(notes).convert(text));
        text = MarkdownRegions.replaceOutsideCode(
                text,
                SPACED_IMAGE,
                image -> image.group(1) + Links.inMarkdown(image.group(2).strip()) + ")");
        report(text, COMPONENT, found -> notes.add(Reason.UNKNOWN_COMPONENT, "<" + found.group(1) + ">"));
        report(text, EMOJI, found -> notes.add(Reason.UNKNOWN_SHORTCODE, found.group()));
        return syntax.has(Syntax.Feature.HARD_BREAKS) ? MarkdownRegions.withHardBreaks(text) : text;
    }

    /** Passes on the matches that are outside code. */
    static void report(String markdown, Pattern pattern, Consumer<MatchResult> reporter) {
        MarkdownRegions.replaceOutsideCode(markdown, pattern, found -> {
            reporter.accept(found);
            return "";
        });
    }
}
