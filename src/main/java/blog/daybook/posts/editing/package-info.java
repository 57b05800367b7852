/** Writing posts: saving, revisions, tags, preview links and the trash. */
@NullMarked
package blog.daybook.posts.editing;

import org.jspecify.annotations.NullMarked;
