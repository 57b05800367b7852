package blog.daybook.transfer.markdown;

import blog.daybook.transfer.old.Links;
import blog.daybook.transfer.old.Notes;
import blog.daybook.transfer.old.Prose;
import blog.daybook.transfer.old.Reason;
import java.util.regex.Pattern;

/** Rewrites what a generator's own Markdown allowed and CommonMark would show differently. */
record Dialect(SiteLayout layout, Notes.At notes) {

    private static final Pattern REMARK = Pattern.compile("(?s)%%.*?%%");
    private static final Pattern KRAMDOWN_MARKS = Pattern.compile(
            "(?m)^(?:[*+-]|1\\.) [^\\n]*+\\n *+\\{: ?toc[^{}\\n]*+\\}|\\{: ?(?:[.#][\\w-]|\\w+=)[^{}\\n]*+\\}");
    private static final Pattern TIGHT_HEADING = Pattern.compile("(?m)^#{2,6}+(?=\\p{L})");
    private static final Pattern SPACED_IMAGE =
            Pattern.compile("(!\\[[^\\]\\n]*+\\]\\()([^()\"'<>\\n]+ [^()\"'<>\\n]+\\.\\w{3,4})\\)");

    String toCommonMark(String markdown) {
        String text = Prose.replace(markdown, KRAMDOWN_MARKS, mark -> "");
        if (layout.generator() == SiteLayout.Generator.OBSIDIAN) {
            text = Prose.replace(text, REMARK, remark -> {
                notes.add(Reason.PRIVATE_REMARK, "%% … %%");
                return "";
            });
        }
        text = Prose.replace(text, TIGHT_HEADING, marks -> marks.group() + " ");
        text = Prose.replace(
                text,
                SPACED_IMAGE,
                image -> image.group(1) + Links.inMarkdown(image.group(2).strip()) + ")");
        return breaksLines() ? Prose.withHardBreaks(text) : text;
    }

    private boolean breaksLines() {
        return layout.generator() == SiteLayout.Generator.OBSIDIAN
                || (layout.generator() == SiteLayout.Generator.HEXO
                        && !layout.config().get("marked").isFalse("breaks"));
    }
}
