/** Knows the accounts on other servers, who follows and who is blocked, and speaks to them with the blog's key. */
@NullMarked
package blog.daybook.fediverse.actors;

import org.jspecify.annotations.NullMarked;
