/** A month's grid, its marked days and the steps to other months. */
@NullMarked
package blog.daybook.calendar;

import org.jspecify.annotations.NullMarked;
