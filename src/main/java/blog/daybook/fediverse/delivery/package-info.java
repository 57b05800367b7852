/** Sends the blog's activities to other servers' inboxes, through the job queue. */
@NullMarked
package blog.daybook.fediverse.delivery;

import org.jspecify.annotations.NullMarked;
