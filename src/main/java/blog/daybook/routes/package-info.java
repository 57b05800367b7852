/** The one description of each kind of route, which the server, the page cache and the security rules all read. */
@NullMarked
package blog.daybook.routes;

import org.jspecify.annotations.NullMarked;
