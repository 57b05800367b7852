/** Comparing and restoring revisions. */
@NullMarked
package blog.daybook.writing.revisions;

import org.jspecify.annotations.NullMarked;
