/** Movable Type's text format, which Hatena Blog and Typepad also write. */
@NullMarked
package blog.daybook.transfer.formats.movabletype;

import org.jspecify.annotations.NullMarked;
