/** What readers get: pages, the comment form, feeds and the sitemap. */
@NullMarked
package blog.daybook.reading;

import org.jspecify.annotations.NullMarked;
