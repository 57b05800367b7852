/** Finds out which format an export is in. Each format has a subpackage with one {@code ImportFormat} bean. */
@NullMarked
package blog.daybook.transfer.formats;

import org.jspecify.annotations.NullMarked;
