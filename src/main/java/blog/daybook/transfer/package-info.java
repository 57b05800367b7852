/** Moves a whole blog in from another engine, and out again. */
@NullMarked
package blog.daybook.transfer;

import org.jspecify.annotations.NullMarked;
