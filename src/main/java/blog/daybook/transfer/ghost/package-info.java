/** Ghost's JSON export. */
@NullMarked
package blog.daybook.transfer.ghost;

import org.jspecify.annotations.NullMarked;
