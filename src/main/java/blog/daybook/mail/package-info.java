/** Sends e-mail through the job queue, and tells authors of new comments. */
@NullMarked
package blog.daybook.mail;

import org.jspecify.annotations.NullMarked;
