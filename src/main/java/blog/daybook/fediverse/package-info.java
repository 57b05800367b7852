/** Lets people follow the blog over ActivityPub, and turns their replies into comments. */
@NullMarked
package blog.daybook.fediverse;

import org.jspecify.annotations.NullMarked;
