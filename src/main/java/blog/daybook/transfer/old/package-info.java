/** What every import format is read into: another blog's entries, and notes on what was odd about them. */
@NullMarked
package blog.daybook.transfer.old;

import org.jspecify.annotations.NullMarked;
