package blog.daybook.markup;

import blog.daybook.markup.embeds.Embeds;
import blog.daybook.markup.embeds.Expansion;
import blog.daybook.markup.embeds.Includes;
import blog.daybook.markup.html.MarkupLimitException;
import blog.daybook.markup.markdown.Markdown;
import blog.daybook.markup.markdown.SourceRanges;
import blog.daybook.markup.sanitise.Sanitiser;
import blog.daybook.text.Text;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A post's source without the parts that its page does not show, such as HTML comments and the titles of drafts. */
public final class PublicSource {

    /**
     * Longer sources are not parsed, because any reader can request this, and a Markdown tree takes a hundred times the
     * memory of its source.
     */
    private static final int MAX_PARSED = 100_000;

    private static final Markdown MARKDOWN = Markdown.withSourceSpans();

    private static final String LABELLED_LINK = "\\[\\[(?!\\s)(?<title>[^\\[\\]|]{1,3000}?)"
            + "(?:\\\\?\\||&#0*124;|&#x0*7c;|&vert;)(?<label>[^\\[\\]]{1,3000}+)\\\\?]\\\\?]";
    private static final String HTML_COMMENT = "<!--(?!\\s*more\\s*-->)(?:-?>|.*?(?:--!?>|\\z))";
    private static final Pattern HIDDEN = Pattern.compile(
            String.join(
                    "|",
                    HTML_COMMENT,
                    "<!\\[CDATA\\[.*?(?:]]>|\\z)",
                    "<(?:\\?|!(?!--))[^<>]*+>",
                    "<(?<element>" + String.join("|", Sanitiser.DROPPED_WHOLE) + ")(?=[\\s/>])",
                    "\\sdata-[\\w-]++\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+'|[^\\s>]++)",
                    "\\[\\[include\\s++ref\\s*+=[\\s\"'“”‘’/]*+(?<slug>[^\\s\"'“”‘’/\\[\\]]++)[\\s\"'“”‘’/]*+]]",
                    LABELLED_LINK),
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    private static final Pattern HIDDEN_IN_EXCERPT =
            Pattern.compile("<!--.*?-->|" + LABELLED_LINK, Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private final String source;
    private final Format format;
    private final Set<String> publicTitles;
    private final Includes includes;

    private PublicSource(String source, Format format, String html, Embeds embeds) {
        this.source = source;
        this.format = format;
        this.publicTitles = Expansion.pathsOfLinks(html, embeds).keySet();
        this.includes = new Includes(html, embeds);
    }

    /**
     * Returns empty if the source may hide something and is too large to examine. {@code html} is the stored rendering
     * of the source.
     */
    public static Optional<String> of(String source, Format format, String html, Embeds embeds) {
        boolean mayDefine = format == Format.MARKDOWN && source.contains("]:");
        if (!mayDefine && !HIDDEN.matcher(source).find()) {
            return Optional.of(source);
        }
        if (source.length() > MAX_PARSED) {
            return Optional.empty();
        }
        if (format == Format.HTML) {
            return Optional.of(
                    new PublicSource(source, format, html, embeds).withoutHidden(new BitSet(), new BitSet()));
        }
        try {
            SourceRanges ranges = new SourceRanges(MARKDOWN.parse(source));
            return Optional.of(new PublicSource(source, format, html, embeds)
                    .withoutHidden(ranges.code(), ranges.unusedDefinitions()));
        } catch (MarkupLimitException storedUnderOtherLimits) {
            return Optional.empty();
        }
    }

    /** An excerpt is plain text, but authors copy it from the post together with its HTML comments and links. */
    public static String ofExcerpt(String excerpt) {
        return HIDDEN_IN_EXCERPT.matcher(excerpt).replaceAll("${label}").strip();
    }

    private String withoutHidden(BitSet code, BitSet removed) {
        Matcher found = HIDDEN.matcher(source);
        int from = 0;
        while (found.find(from)) {
            from = code.get(found.start()) ? code.nextClearBit(found.start()) : markHidden(found, removed);
        }
        StringBuilder shown = new StringBuilder(source.length());
        for (int at = removed.nextClearBit(0); at < source.length(); at = removed.nextClearBit(at + 1)) {
            shown.append(source.charAt(at));
        }
        return shown.toString();
    }

    /** Returns the index at which the search continues. */
    private int markHidden(Matcher found, BitSet removed) {
        if (found.group("title") != null) {
            if (!publicTitles.contains(Text.line(found.group("title")))) {
                removed.set(found.start(), found.start("label"));
                removed.set(found.end("label"), found.end());
            }
            return found.start("label");
        }
        if (found.group("slug") != null && includes.shows(Text.key(found.group("slug")))) {
            return found.end();
        }
        int end = found.group("element") == null ? found.end() : endOfElement(found);
        removed.set(found.start(), end);
        return Math.max(end, found.end());
    }

    /** A tag that Markdown prose only mentions is shown as text, so none of it is hidden. */
    private int endOfElement(Matcher opening) {
        Matcher closing =
                Pattern.compile("(?i)</" + opening.group("element") + "\\s*>").matcher(source);
        if (closing.find(opening.end())) {
            return closing.end();
        }
        String lineBefore = source.substring(source.lastIndexOf('\n', opening.start()) + 1, opening.start());
        boolean inProse = format == Format.MARKDOWN && lineBefore.chars().anyMatch(Character::isLetter);
        return inProse ? opening.start() : source.length();
    }
}
