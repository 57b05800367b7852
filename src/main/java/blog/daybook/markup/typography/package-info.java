/** Quotation marks, dashes and spaces as each language writes them. */
@NullMarked
package blog.daybook.markup.typography;

import org.jspecify.annotations.NullMarked;
