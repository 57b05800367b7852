/** Gives posts and authors' answers their form in the fediverse, and keeps the replies and reactions to them. */
@NullMarked
package blog.daybook.fediverse.content;

import org.jspecify.annotations.NullMarked;
