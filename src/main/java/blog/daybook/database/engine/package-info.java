/** Connections, and what differs between H2 and PostgreSQL. */
@NullMarked
package blog.daybook.database.engine;

import org.jspecify.annotations.NullMarked;
