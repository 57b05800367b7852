/** Generated posts for trying out and measuring a blog. */
@NullMarked
package blog.daybook.samples;

import org.jspecify.annotations.NullMarked;
