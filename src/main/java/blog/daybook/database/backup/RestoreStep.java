package blog.daybook.database.backup;

import javax.sql.DataSource;

/**
 * Changes restored rows before the blog uses them. Name it in {@code META-INF/spring.factories}. It cannot be a bean, because
 * the restore command starts only the beans of the database.
 */
public interface RestoreStep {

    /** The database has the current schema. If this throws, nothing is restored. */
    void apply(DataSource restored);
}
