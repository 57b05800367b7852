/** The sessions of browsers that have signed in, as rows in the database. */
@NullMarked
package blog.daybook.accounts.sessions;

import org.jspecify.annotations.NullMarked;
