/** Turning a post's text into stored HTML, and stored HTML into what a page shows. */
@NullMarked
package blog.daybook.posts.rendering;

import org.jspecify.annotations.NullMarked;
