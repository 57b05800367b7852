/** Checks whether the addresses of an old blog answer in this one. */
@NullMarked
package blog.daybook.transfer.links;

import org.jspecify.annotations.NullMarked;
