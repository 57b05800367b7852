/** Mails posts to the readers who have subscribed, and is unknown to every other package. */
@NullMarked
package blog.daybook.newsletter;

import org.jspecify.annotations.NullMarked;
