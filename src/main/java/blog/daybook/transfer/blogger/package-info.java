/** Blogger's Atom export, old and new. */
@NullMarked
package blog.daybook.transfer.blogger;

import org.jspecify.annotations.NullMarked;
