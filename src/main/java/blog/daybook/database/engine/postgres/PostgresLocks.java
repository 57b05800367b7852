package blog.daybook.database.engine.postgres;

import blog.daybook.platform.Failure;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The advisory locks for migrations and restores. They belong to an open transaction, and so end with its connection. A
 * session-level lock would outlive Daybook behind a pooler, which keeps the session open.
 */
final class PostgresLocks {

    private static final String MAINTENANCE = "hashtext('daybook upkeep of ' || current_schema())";
    private static final String USE = "hashtext('daybook use of ' || current_schema())";

    /** Each connection of a node holds this, unless it goes through a pooler. */
    static final String SHARE_USE = "select pg_advisory_lock_shared(" + USE + ")";

    /** The application name of a node's connections through a pooler. */
    static final String POOLED_NODE = "Daybook through a pooler";

    private static final Logger LOG = LoggerFactory.getLogger(PostgresLocks.class);
    private static final Duration BETWEEN_TRIES = Duration.ofMillis(250);
    private static final String LOCK_NOT_AVAILABLE = "55P03";

    private final Connection connection;

    PostgresLocks(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
        this.connection = connection;
    }

    /**
     * Polls for the lock and rolls back between tries, because nodes that waited inside a transaction could use up a
     * pooler's connections.
     */
    void lockForMaintenance(Duration longestWaitForAnIdleSession) throws SQLException {
        int idleTries = 0;
        for (int tries = 0; !holds("select pg_try_advisory_xact_lock(" + MAINTENANCE + ")"); tries++) {
            idleTries = isHeldByAnIdleSession() ? idleTries + 1 : 0;
            connection.rollback();
            if (idleTries >= longestWaitForAnIdleSession.dividedBy(BETWEEN_TRIES)) {
                throw new Failure("An idle session holds Daybook's lock in PostgreSQL; let any older Daybook finish"
                        + " migrating, or restart the pooler (such as PgBouncer) in which one left the lock.");
            }
            if (tries == 0) {
                LOG.info("Waiting for another Daybook to finish with the database");
            }
            pause(BETWEEN_TRIES);
        }
        execute("set local idle_in_transaction_session_timeout = 0");
    }

    void requireNoNode(boolean throughPooler) throws SQLException {
        try {
            // The connections of a node that has just stopped take a moment to end.
            execute("set local lock_timeout = '1s'; select pg_advisory_xact_lock(" + USE + ")");
        } catch (SQLException e) {
            if (LOCK_NOT_AVAILABLE.equals(e.getSQLState())) {
                throw inUse();
            }
            throw e;
        }
        if (isAPooledNodeActive(throughPooler)) {
            throw inUse();
        }
    }

    /**
     * Closing the connection would also release the locks, but a pooler must discard a session that is left inside a
     * transaction.
     */
    void release() {
        try {
            connection.rollback();
        } catch (SQLException e) {
            LOG.debug("The locks have ended with their connection", e);
        }
    }

    private boolean isHeldByAnIdleSession() throws SQLException {
        return holds("""
                select exists (select from pg_locks join pg_stat_activity using (pid)
                where locktype = 'advisory' and granted and state = 'idle' and datname = current_database()
                and objid = (%s)::oid)""".formatted(MAINTENANCE));
    }

    /**
     * A node behind a pooler holds no lock, but it can be detected because it reads the change log four times a second.
     */
    private boolean isAPooledNodeActive(boolean throughPooler) throws SQLException {
        String sessions = "select from pg_stat_activity where datname = current_database() and usename = current_user"
                + " and application_name = '" + POOLED_NODE + "'";
        // Through the same pooler, this connection may have taken over the only session that had the node's name.
        if (!throughPooler && !holds("select exists (" + sessions + ")")) {
            return false;
        }
        pause(Duration.ofMillis(1500));
        execute("select pg_stat_clear_snapshot()");
        return holds("select exists (" + sessions + " and (state <> 'idle' or state_change > now()))");
    }

    private boolean holds(String condition) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(condition)) {
            return row.next() && row.getBoolean(1);
        }
    }

    private void execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private static Failure inUse() {
        return new Failure("Another Daybook is using this database, and what it wrote meanwhile would be lost."
                + " Stop every node first, and restart any pooler that an older Daybook used. Nothing was changed.");
    }

    private static void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure("Stopped while waiting for the database. Nothing was changed.", e);
        }
    }
}
