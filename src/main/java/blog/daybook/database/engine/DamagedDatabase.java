package blog.daybook.database.engine;

import blog.daybook.platform.Failure;
import java.nio.file.Path;

/** The H2 file is damaged and cannot be recovered. */
public final class DamagedDatabase extends Failure {

    private static final long serialVersionUID = 1L;

    public DamagedDatabase(Path file, String advice) {
        super("The database " + file + " is damaged. Daybook has left it untouched. " + advice);
    }
}
