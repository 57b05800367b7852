/** Old addresses, and where they lead now. */
@NullMarked
package blog.daybook.posts.redirects;

import org.jspecify.annotations.NullMarked;
