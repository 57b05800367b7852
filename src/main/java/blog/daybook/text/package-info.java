/** Plain text as people type it: cleaning, measuring and slugs. */
@NullMarked
package blog.daybook.text;

import org.jspecify.annotations.NullMarked;
