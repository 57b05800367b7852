/** Sends e-mail, and tells authors of new comments from an outbox that retries. */
@NullMarked
package blog.daybook.mail;

import org.jspecify.annotations.NullMarked;
