package blog.daybook.database;

import java.io.IOException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;

/** Refuses writes just before the disk is full. A write that fails closes H2, and would take the readers with it. */
@Component
class FreeSpaceGuard implements TransactionExecutionListener {

    private final Engine engine;
    private final DatabaseSettings settings;

    FreeSpaceGuard(Engine engine, DatabaseSettings settings) {
        this.engine = engine;
        this.settings = settings;
    }

    @Override
    public void beforeBegin(TransactionExecution transaction) {
        if (!transaction.isReadOnly()
                && engine instanceof H2Engine h2
                && h2.bytesFree() < settings.minFreeSpace().toBytes()) {
            throw new DataAccessResourceFailureException(
                    "The disk is full", new IOException("No space left for the data folder"));
        }
    }
}
