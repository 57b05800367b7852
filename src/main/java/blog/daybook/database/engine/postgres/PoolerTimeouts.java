package blog.daybook.database.engine.postgres;

import blog.daybook.database.engine.Engine;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;

/** Sets PostgreSQL's timeouts for each write, because behind a pooler a connection has no session to keep them in. */
@Component
class PoolerTimeouts implements TransactionExecutionListener {

    private static final Logger LOG = LoggerFactory.getLogger(PoolerTimeouts.class);

    private final boolean needed;
    private final JdbcTemplate jdbc;

    PoolerTimeouts(Engine engine, DataSource dataSource) {
        this.needed = engine instanceof PostgresEngine postgres && postgres.isBehindPooler();
        this.jdbc = new JdbcTemplate(dataSource);
    }

    @Override
    public void afterBegin(TransactionExecution transaction, @Nullable Throwable beginFailure) {
        if (needed && beginFailure == null && !transaction.isReadOnly()) {
            try {
                jdbc.execute(PostgresEngine.TIMEOUTS.formatted("local"));
            } catch (DataAccessException e) {
                // Spring would not end a transaction whose listener throws. Its next statement fails the same way.
                LOG.debug("Cannot set the timeouts", e);
            }
        }
    }
}
