/** Daily totals of views, visitors, referring sites and feed fetches: how they are stored, and how they are reported. */
@NullMarked
package blog.daybook.statistics;

import org.jspecify.annotations.NullMarked;
