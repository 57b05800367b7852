package blog.daybook.transfer.formats.markdown.syntax;

import blog.daybook.markup.Format;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.model.Notes;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Converts the text of each of a site's posts. */
public final class BodyConverter {

    private final Syntax syntax;
    private final FileIndex index;
    private final Pattern tags;

    public BodyConverter(Syntax syntax, FileIndex index) {
        this.syntax = syntax;
        this.index = index;
        this.tags = TemplateTags.patternFor(syntax);
    }

    public String convert(PostFile file, String body, Format format, Notes.At notes) {
        String separator = file.fields().text("excerpt_separator");
        String text = (separator.startsWith("<!--") ? body.replace(separator, "<!--more-->") : body).stripTrailing();
        TemplateTags templates = new TemplateTags(tags, file, syntax, index, format, notes);
        boolean formulas = syntax.hasFormulas(file.fields(), text);
        if (format == Format.HTML) {
            String html = templates.expand(text);
            return formulas ? Formulas.convertInHtml(html) : html;
        }
        UnaryOperator<String> typeset = formulas ? Formulas::convert : UnaryOperator.identity();
        // The braces of a formula would be expressions to MDX, and the dollar signs in a tag's code are no formulas.
        text = file.name().matches("(?i).*\\.mdx")
                ? templates.expand(new Mdx(file.fields(), notes).toMarkdown(typeset.apply(text)))
                : typeset.apply(templates.expand(text));
        text = new Dialect(syntax, notes).toCommonMark(text);
        return new FileLinks(file, syntax, index, notes).resolve(text);
    }
}
