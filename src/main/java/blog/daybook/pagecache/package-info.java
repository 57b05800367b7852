/** Finished reader pages, kept compressed in memory until something that they show changes. */
@NullMarked
package blog.daybook.pagecache;

import org.jspecify.annotations.NullMarked;
