/** The SQL behind readers' pages, and the cache of what is worked out from all public posts. */
@NullMarked
package blog.daybook.posts.queries;

import org.jspecify.annotations.NullMarked;
