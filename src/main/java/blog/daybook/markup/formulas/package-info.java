/** Finding formulas in a text, and typesetting them with KaTeX. */
@NullMarked
package blog.daybook.markup.formulas;

import org.jspecify.annotations.NullMarked;
