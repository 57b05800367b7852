/** WordPress's export format, WXR, and the markup of its posts. */
@NullMarked
package blog.daybook.transfer.wordpress;

import org.jspecify.annotations.NullMarked;
