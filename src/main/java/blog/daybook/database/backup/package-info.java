/** Writing, keeping and restoring backups. */
@NullMarked
package blog.daybook.database.backup;

import org.jspecify.annotations.NullMarked;
