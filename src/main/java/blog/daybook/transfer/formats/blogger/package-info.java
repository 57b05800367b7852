/** Blogger's Atom export, old and new. */
@NullMarked
package blog.daybook.transfer.formats.blogger;

import org.jspecify.annotations.NullMarked;
