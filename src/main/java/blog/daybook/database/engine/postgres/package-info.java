/** What only PostgreSQL needs: its locks, its timeouts and connection poolers. */
@NullMarked
package blog.daybook.database.engine.postgres;

import org.jspecify.annotations.NullMarked;
