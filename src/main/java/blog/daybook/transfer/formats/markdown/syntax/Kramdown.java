package blog.daybook.transfer.formats.markdown.syntax;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.markup.html.StoredTags;
import blog.daybook.text.Text;
import blog.daybook.transfer.model.MarkdownRegions;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Converts the attribute lists and definition lists of kramdown, which Hugo and Python-Markdown have too. */
record Kramdown(Notes.At notes) {

    private static final Pattern REMARK = Pattern.compile("(?s)\\{::comment}.*?(?:\\{:/(?:comment)?}|\\z)");
    private static final Pattern CONTENTS =
            Pattern.compile("(?m)^(?:[*+-]|1\\.) [^\\n]*+\\n *+\\{: ?toc[^{}\\n]*+}|^\\[TOC]$");
    private static final Pattern HEADING = Pattern.compile(
            "(?m)^(#{1,6}+ [^\\n]*?)(?: *+\\{:? ?(?=[.#]|\\w+=)|\\n\\{:? ?(?=[.#]|\\w+=))([^{}\\n]*+)} *+$");
    private static final Pattern ID = Pattern.compile("(?:(?<!\\S)#|\\bid=\")([^\\s\"]++)");
    private static final Pattern BOX = Pattern.compile(
            "(?m)(?:\\A|(?<=\\n\\n))((?:[^\\n{][^\\n]*+\\n){1,50}+)\\{: ?\\.(?:(?:prompt|notice|box|alert)(?:-{1,2}+(\\w++))?|(note|tip|warning|important)) ?} *+$");
    private static final Pattern ATTRIBUTES = Pattern.compile(
            "\\{: ?(?:[.#][\\w-]|[\\w-]+=)[^{}\\n]*+}|\\{::(?:options|nomarkdown)[^{}\\n]*+}|\\{:/(?:nomarkdown)?}|(?m:^\\{\\.[\\w-][^{}\\n]*+}$)");
    private static final Pattern ABBREVIATION = Pattern.compile("(?m)^\\*\\[[^\\]\\n]++]:.*+");
    private static final Pattern DEFINITION =
            Pattern.compile("(?m)(?:\\A|(?<=\\n\\n))([^\\s:>#|<].*+)((?:\\n{1,2}+: ++.*+(?:\\n {2,}+\\S.*+)*+)++)");

    String convert(String markdown) {
        String text = MarkdownRegions.replaceOutsideCode(markdown, REMARK, remark -> {
            notes.add(Reason.PRIVATE_REMARK, "{::comment}");
            return "";
        });
        text = MarkdownRegions.replaceOutsideCode(text, CONTENTS, mark -> "");
        text = MarkdownRegions.replaceOutsideCode(
                text, HEADING, heading -> heading.group(1) + anchorIn(heading.group(2)));
        text = MarkdownRegions.replaceOutsideCode(
                text,
                BOX,
                box -> Callouts.of(
                        requireNonNullElse(box.group(2), requireNonNullElse(box.group(3), "note")),
                        "",
                        box.group(1).replaceAll("(?m)^> ?", "")));
        text = MarkdownRegions.replaceOutsideCode(text, ATTRIBUTES, this::withoutAttributes);
        text = MarkdownRegions.replaceOutsideCode(text, ABBREVIATION, this::leftOut);
        return MarkdownRegions.replaceOutsideCode(text, DEFINITION, Kramdown::definitions);
    }

    private static String anchorIn(String attributes) {
        return ID.matcher(attributes)
                .results()
                .map(id -> " {#" + id.group(1) + "}")
                .findFirst()
                .orElse("");
    }

    /** Links may lead to an id, so it stays as an empty element. */
    private String withoutAttributes(MatchResult list) {
        return ID.matcher(list.group().replaceAll("^\\{:|}$", " "))
                .results()
                .map(id -> "<span id=\"" + StoredTags.escape(id.group(1)) + "\"></span>")
                .findFirst()
                .orElseGet(() -> leftOut(list));
    }

    private String leftOut(MatchResult markup) {
        notes.add(Reason.UNKNOWN_COMPONENT, Text.cut(markup.group(), 80));
        return "";
    }

    /** The blank lines let Markdown work within the elements. */
    private static String definitions(MatchResult list) {
        return Arrays.stream(list.group(2).split("\\n+: +"))
                .filter(meaning -> !meaning.isBlank())
                .map(meaning -> "<dd>\n\n" + meaning + "\n\n</dd>")
                .collect(Collectors.joining("", "<dl><dt>\n\n" + list.group(1) + "\n\n</dt>", "</dl>\n"));
    }
}
