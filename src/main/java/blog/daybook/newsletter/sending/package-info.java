/** Hands the messages of issues to the mail server, at the permitted pace, and deals with its answers. */
@NullMarked
package blog.daybook.newsletter.sending;

import org.jspecify.annotations.NullMarked;
