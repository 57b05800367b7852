/** Imports a whole blog from another engine, and exports this one. */
@NullMarked
package blog.daybook.transfer;

import org.jspecify.annotations.NullMarked;
