/** Ghost's JSON export. */
@NullMarked
package blog.daybook.transfer.formats.ghost;

import org.jspecify.annotations.NullMarked;
