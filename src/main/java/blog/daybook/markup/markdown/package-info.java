/** Parsing Markdown into HTML that has yet to be sanitised. */
@NullMarked
package blog.daybook.markup.markdown;

import org.jspecify.annotations.NullMarked;
