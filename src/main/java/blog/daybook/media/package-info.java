/** Uploads, their sizes and where they are stored. */
@NullMarked
package blog.daybook.media;

import org.jspecify.annotations.NullMarked;
