/** Reads and writes the files of an export, which may be packed, in any encoding, and not quite well-formed. */
@NullMarked
package blog.daybook.transfer.io;

import org.jspecify.annotations.NullMarked;
