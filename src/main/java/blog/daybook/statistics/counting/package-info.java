/** Turns requests into totals, off the threads that serve them, and keeps nothing about a visitor past the day. */
@NullMarked
package blog.daybook.statistics.counting;

import org.jspecify.annotations.NullMarked;
