/** The dashboard, the first run of a new blog, and the page about the system. */
@NullMarked
package blog.daybook.admin.dashboard;

import org.jspecify.annotations.NullMarked;
