/** What every import format is read into: another blog's entries, and notes on what was odd about them. */
@NullMarked
package blog.daybook.transfer.model;

import org.jspecify.annotations.NullMarked;
