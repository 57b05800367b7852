/** The lists of posts and pages, changes to many at once, and the trash. */
@NullMarked
package blog.daybook.writing.lists;

import org.jspecify.annotations.NullMarked;
