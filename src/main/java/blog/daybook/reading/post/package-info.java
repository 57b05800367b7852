/** The page of one post. */
@NullMarked
package blog.daybook.reading.post;

import org.jspecify.annotations.NullMarked;
