/** Tags and their names. A post holds its own taggings. */
@NullMarked
package blog.daybook.posts.tags;

import org.jspecify.annotations.NullMarked;
