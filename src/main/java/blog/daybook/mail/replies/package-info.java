/** Mails commenters, who have asked for it and confirmed their address, about the replies to their comments. */
@NullMarked
package blog.daybook.mail.replies;

import org.jspecify.annotations.NullMarked;
