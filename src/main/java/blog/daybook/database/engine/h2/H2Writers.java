package blog.daybook.database.engine.h2;

import blog.daybook.database.engine.DatabaseSettings;
import blog.daybook.database.engine.Engine;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.CannotAcquireLockException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;

/** Lets only one writing transaction run on H2 at a time, and none when the disk is nearly full. */
@Component
class H2Writers implements TransactionExecutionListener {

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    private final Engine engine;
    private final DatabaseSettings settings;

    H2Writers(Engine engine, DatabaseSettings settings) {
        this.engine = engine;
        this.settings = settings;
    }

    @Override
    public void beforeBegin(TransactionExecution transaction) {
        if (!transaction.isReadOnly() && engine instanceof H2Engine h2) {
            // A failed write closes H2, which would also stop the blog for readers.
            if (h2.bytesFree() < settings.minFreeSpace().toBytes()) {
                throw new DataAccessResourceFailureException(
                        "The disk is full", new IOException("No space left for the data folder"));
            }
            if (!h2.beginWriting(LONGEST_WAIT)) {
                throw new CannotAcquireLockException("Another write is taking too long");
            }
        }
    }

    @Override
    public void afterBegin(TransactionExecution transaction, @Nullable Throwable failure) {
        if (failure != null) {
            end(transaction);
        }
    }

    @Override
    public void afterCommit(TransactionExecution transaction, @Nullable Throwable failure) {
        end(transaction);
    }

    @Override
    public void afterRollback(TransactionExecution transaction, @Nullable Throwable failure) {
        end(transaction);
    }

    private void end(TransactionExecution transaction) {
        if (!transaction.isReadOnly() && engine instanceof H2Engine h2) {
            h2.endWriting();
        }
    }
}
