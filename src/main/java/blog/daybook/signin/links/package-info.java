/** Links with which an author chooses a password: invitations, and those for a forgotten one. */
@NullMarked
package blog.daybook.signin.links;

import org.jspecify.annotations.NullMarked;
