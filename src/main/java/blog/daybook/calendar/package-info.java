/** A month's calendar grid, the days that have posts, and the links to other months. */
@NullMarked
package blog.daybook.calendar;

import org.jspecify.annotations.NullMarked;
