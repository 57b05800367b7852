/** The connection to H2 or PostgreSQL, migrations, backup and restore. */
@NullMarked
package blog.daybook.database;

import org.jspecify.annotations.NullMarked;
