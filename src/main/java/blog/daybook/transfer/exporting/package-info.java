/** What every export reads, whatever its format. */
@NullMarked
package blog.daybook.transfer.exporting;

import org.jspecify.annotations.NullMarked;
