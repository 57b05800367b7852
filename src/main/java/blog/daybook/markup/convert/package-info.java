/** Converting the HTML of a post, or of pasted rich text, to Markdown. */
@NullMarked
package blog.daybook.markup.convert;

import org.jspecify.annotations.NullMarked;
