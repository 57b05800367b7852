/** What every other package needs: the data folder, safe file writes, the clock and the common exceptions. */
@NullMarked
package blog.daybook.platform;

import org.jspecify.annotations.NullMarked;
