/** The pages that list posts: the home page, archives, tags, authors and search results. */
@NullMarked
package blog.daybook.reading.lists;

import org.jspecify.annotations.NullMarked;
