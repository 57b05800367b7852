/** The blog as a whole: its settings, its time zone and its addresses. */
@NullMarked
package blog.daybook.site;

import org.jspecify.annotations.NullMarked;
