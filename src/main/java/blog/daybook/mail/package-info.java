/** Tells authors of new comments by e-mail, from an outbox that retries. */
@NullMarked
package blog.daybook.mail;

import org.jspecify.annotations.NullMarked;
