/** Keeps the list of subscribers: who has agreed to the newsletter, and who must not get it. */
@NullMarked
package blog.daybook.newsletter.subscribers;

import org.jspecify.annotations.NullMarked;
