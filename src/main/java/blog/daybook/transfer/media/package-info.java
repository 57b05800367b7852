/** Finds or downloads the files that imported posts refer to, and adds them to the media library. */
@NullMarked
package blog.daybook.transfer.media;

import org.jspecify.annotations.NullMarked;
