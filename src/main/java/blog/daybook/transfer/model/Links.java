package blog.daybook.transfer.model;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.markup.Format;
import blog.daybook.markup.html.StoredTags;
import blog.daybook.text.TagPattern;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the addresses in a text and leaves every other character as it is. */
public final class Links {

    private static final TagPattern TAG = new TagPattern("<", "<(?i)(a|img|audio|video|source|track)\\s[^<>]*+>");
    private static final Pattern ATTRIBUTE =
            Pattern.compile("(?i)(\\s(href|src|poster)\\s*=\\s*)(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s>\"']++))");
    private static final Pattern SIZES = Pattern.compile("(?i)\\s(?:srcset|sizes)\\s*=\\s*(?:\"[^\"]*+\"|'[^']*+')");
    private static final Pattern DESTINATION = Pattern.compile(
            "(\\]\\([ \\t]*+|^ {0,3}\\[(?!\\^)[^\\]\\n]++\\]:[ \\t]*+)(?:<([^<>\\n]*+)>|((?:[^\\s()]++|\\([^\\s()]*+\\))++))",
            Pattern.MULTILINE);

    private Links() {}

    public static String rewrite(String text, Format format, Rewriter rewriter) {
        if (format == Format.HTML) {
            return TAG.replaceAll(text, tag -> inTag(tag, rewriter));
        }
        String linked =
                MarkdownRegions.replaceOutsideCode(text, DESTINATION, link -> inDestination(text, link, rewriter));
        return MarkdownRegions.replaceOutsideCode(linked, TAG.pattern(), tag -> inTag(tag, rewriter));
    }

    private static String inTag(MatchResult tag, Rewriter rewriter) {
        String rewritten = ATTRIBUTE.matcher(tag.group()).replaceAll(attribute -> {
            String quoted = attribute.group(3) == null ? attribute.group(4) : attribute.group(3);
            String address = Html.unescape(requireNonNullElse(quoted, attribute.group(5)));
            String target = rewriter.rewrite(address, !attribute.group(2).equalsIgnoreCase("href"));
            return Matcher.quoteReplacement(
                    target.equals(address)
                            ? attribute.group()
                            : attribute.group(1) + '"' + StoredTags.escape(target) + '"');
        });
        // The srcset is removed, because browsers would prefer it and it still names the old site's files.
        return rewritten.equals(tag.group())
                ? rewritten
                : SIZES.matcher(rewritten).replaceAll("");
    }

    private static String inDestination(String text, MatchResult link, Rewriter rewriter) {
        String address = requireNonNullElse(link.group(2), link.group(3));
        int opening = text.lastIndexOf('[', link.start());
        String target = rewriter.rewrite(address, opening > 0 && text.charAt(opening - 1) == '!');
        return target.equals(address) ? link.group() : link.group(1) + inMarkdown(target);
    }

    /** Escapes the characters that would end a Markdown link's address. */
    public static String inMarkdown(String address) {
        return address.replace(" ", "%20").replace("(", "%28").replace(")", "%29");
    }

    @FunctionalInterface
    public interface Rewriter {

        /**
         * Returns the new address, or the given one to keep it. An address is embedded if the text displays it, like an
         * image.
         */
        String rewrite(String address, boolean embedded);
    }
}
