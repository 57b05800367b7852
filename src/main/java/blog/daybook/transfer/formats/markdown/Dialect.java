package blog.daybook.transfer.formats.markdown;

import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.model.Links;
import blog.daybook.transfer.model.MarkdownRegions;
import blog.daybook.transfer.model.Notes;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** Rewrites what a generator's own Markdown allowed and CommonMark would show differently. */
record Dialect(SiteLayout layout, Fields fields, Notes.At notes) {

    private static final Pattern CALLOUT = Pattern.compile("(?m)^((?:> ?){1,9}+)\\[!([\\w-]++)\\][+-]?[ \\t]*+(.*+)");
    private static final Pattern KRAMDOWN_MARKS = Pattern.compile(
            "(?m)^(?:[*+-]|1\\.) [^\\n]*+\\n *+\\{: ?toc[^{}\\n]*+\\}|\\{: ?(?:[.#][\\w-]|\\w+=)[^{}\\n]*+\\}");
    private static final Pattern TIGHT_HEADING = Pattern.compile("(?m)^#{2,6}+(?=\\p{L})");
    private static final Pattern BOLD = Pattern.compile(
            "(?<![*\\\\])\\*\\*(?![\\s*])((?:[^*\\n]++|\\*(?!\\*)|\\n(?!\\n)){1,50}+)(?<!\\s)\\*\\*(?!\\*)");
    private static final Pattern WIDE_PUNCTUATION_AT_AN_END = Pattern.compile("^[“（《「『【]|[”）》」』】：，。、；！？]$");
    private static final Pattern SPACED_IMAGE =
            Pattern.compile("(!\\[[^\\]\\n]*+\\]\\()([^()\"'<>\\n]+ [^()\"'<>\\n]+\\.\\w{3,4})\\)");

    String toCommonMark(String markdown) {
        Formulas formulas = new Formulas(notes);
        String text = formulas.keepDisplayed(markdown);
        if (layout.isVault()
                || Stream.of(fields, layout.config(), layout.config().get("params"))
                        .anyMatch(Dialect::asksForMaths)) {
            text = formulas.keepInline(text);
        }
        if (layout.isVault()) {
            text = ObsidianSyntax.toCommonMark(text);
        }
        text = MarkdownRegions.replaceOutsideCode(text, KRAMDOWN_MARKS, mark -> "");
        text = MarkdownRegions.replaceOutsideCode(text, CALLOUT, Dialect::headed);
        text = MarkdownRegions.replaceOutsideCode(text, BOLD, Dialect::bold);
        text = MarkdownRegions.replaceOutsideCode(text, TIGHT_HEADING, marks -> marks.group() + " ");
        text = MarkdownRegions.replaceOutsideCode(
                text,
                SPACED_IMAGE,
                image -> image.group(1) + Links.inMarkdown(image.group(2).strip()) + ")");
        return breaksLines() ? MarkdownRegions.withHardBreaks(text) : text;
    }

    private static boolean asksForMaths(Fields settings) {
        return Stream.of("math", "mathjax", "katex", "use_math")
                .anyMatch(name -> settings.isTrue(name) || settings.get(name).isTrue("enable"));
    }

    /** The {@code > [!note] Title} of GitHub, Hugo and Obsidian becomes a quote with a bold first line. */
    private static String headed(MatchResult callout) {
        String title = callout.group(3).isBlank()
                ? StringUtils.capitalize(callout.group(2).toLowerCase(Locale.ROOT))
                : callout.group(3).strip();
        return callout.group(1) + "<strong>" + title + "</strong>\n"
                + callout.group(1).stripTrailing();
    }

    /** CommonMark requires a space after bold text that ends in punctuation, but Chinese and Japanese use no spaces. */
    private static String bold(MatchResult marked) {
        return WIDE_PUNCTUATION_AT_AN_END.matcher(marked.group(1)).find()
                ? "<strong>" + marked.group(1) + "</strong>"
                : marked.group();
    }

    private boolean breaksLines() {
        return layout.isVault()
                || (layout.isHexo() && !layout.config().get("marked").isFalse("breaks"));
    }
}
