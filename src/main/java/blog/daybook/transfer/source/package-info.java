/** Opens files as people really have them: packed, in any encoding, and not quite well-formed. */
@NullMarked
package blog.daybook.transfer.source;

import org.jspecify.annotations.NullMarked;
