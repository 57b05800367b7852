/** The Lucene index of posts and pages, which follows the change log and can always be rebuilt. */
@NullMarked
package blog.daybook.search;

import org.jspecify.annotations.NullMarked;
