/** The comment form, and comments as pages show them. */
@NullMarked
package blog.daybook.reading.comments;

import org.jspecify.annotations.NullMarked;
