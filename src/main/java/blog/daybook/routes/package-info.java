/** The one description of each kind of route, for the server, the caches, security, reserved names and the export. */
@NullMarked
package blog.daybook.routes;

import org.jspecify.annotations.NullMarked;
