/** Tells listeners, exactly once, when a post becomes public, changes in public, or stops being public. */
@NullMarked
package blog.daybook.posts.publication;

import org.jspecify.annotations.NullMarked;
