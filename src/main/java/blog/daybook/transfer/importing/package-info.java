/** The steps that every import takes, whatever its format. */
@NullMarked
package blog.daybook.transfer.importing;

import org.jspecify.annotations.NullMarked;
