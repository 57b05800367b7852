/** WordPress's export format, WXR, and the markup of its posts. */
@NullMarked
package blog.daybook.transfer.formats.wordpress;

import org.jspecify.annotations.NullMarked;
