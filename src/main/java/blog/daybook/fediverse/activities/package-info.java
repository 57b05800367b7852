/** Reads and writes the JSON of ActivityStreams. */
@NullMarked
package blog.daybook.fediverse.activities;

import org.jspecify.annotations.NullMarked;
