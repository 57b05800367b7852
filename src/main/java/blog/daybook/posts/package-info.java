/** Posts, their comments and revisions, and the rules about them. */
@NullMarked
package blog.daybook.posts;

import org.jspecify.annotations.NullMarked;
