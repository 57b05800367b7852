package blog.daybook.database.backup;

import javax.sql.DataSource;

/** A bean that changes restored rows before the blog uses them. It must not depend on the application's own data source. */
public interface RestoreStep {

    /** The database has the current schema. If this throws, nothing is restored. */
    void apply(DataSource restored);
}
