/** Colouring code blocks. */
@NullMarked
package blog.daybook.markup.highlight;

import org.jspecify.annotations.NullMarked;
