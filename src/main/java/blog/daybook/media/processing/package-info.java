/** Turning an upload into the files that are served: recognising it, removing its metadata and resizing it. */
@NullMarked
package blog.daybook.media.processing;

import org.jspecify.annotations.NullMarked;
