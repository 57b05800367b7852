/** Adding and moderating comments. */
@NullMarked
package blog.daybook.posts.comments;

import org.jspecify.annotations.NullMarked;
