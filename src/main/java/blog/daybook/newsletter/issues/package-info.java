/** Keeps which posts are mailed to the subscribers, and how far each has got. */
@NullMarked
package blog.daybook.newsletter.issues;

import org.jspecify.annotations.NullMarked;
