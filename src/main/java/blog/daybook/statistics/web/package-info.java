/** Listens for visits, and shows the statistics in the desk and as JSON. */
@NullMarked
package blog.daybook.statistics.web;

import org.jspecify.annotations.NullMarked;
