/** Turns a post into the HTML and the text of a mail. */
@NullMarked
package blog.daybook.newsletter.message;

import org.jspecify.annotations.NullMarked;
