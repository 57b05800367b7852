/** Checks what other servers deliver, and acts on it. */
@NullMarked
package blog.daybook.fediverse.inbox;

import org.jspecify.annotations.NullMarked;
