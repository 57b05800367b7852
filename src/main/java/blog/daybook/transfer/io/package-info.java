/** Opens files as people really have them: packed, in any encoding, and not quite well-formed. */
@NullMarked
package blog.daybook.transfer.io;

import org.jspecify.annotations.NullMarked;
