/** Feeds, the sitemap and robots.txt. */
@NullMarked
package blog.daybook.reading.feeds;

import org.jspecify.annotations.NullMarked;
