/** Turns the template tags and Markdown dialects of other generators into Daybook's Markdown. */
@NullMarked
package blog.daybook.transfer.formats.markdown.syntax;

import org.jspecify.annotations.NullMarked;
