package blog.daybook.database.engine.h2;

import java.sql.Connection;
import java.sql.SQLException;
import org.h2.engine.Database;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.h2.schema.Sequence;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.util.unit.DataSize;

/** The storage of an open H2 database, which Daybook tunes and compacts through H2's internal classes. */
record H2Store(Database database) {

    private static final int LEAST_PERCENT_IN_USE = 50;
    private static final int BYTES_MOVED_AT_ONCE = 4 << 20;
    private static final long IDS_RESERVED = 10_000;

    static H2Store of(Connection connection) throws SQLException {
        SessionLocal session =
                (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
        return new H2Store(session.getDatabase());
    }

    void limitCache(DataSize size) {
        store().setCacheSize((int) size.toKilobytes());
    }

    /**
     * H2 saves and syncs the whole database whenever a table has used up the 32 ids that it reserved, which is most of
     * the writing in an import. The price of reserving more is a larger gap in the ids after a crash.
     */
    void reserveIdsInBulk() {
        for (Sequence ids : database.getMainSchema().getAllSequences()) {
            ids.modify(null, null, null, null, null, null, IDS_RESERVED);
        }
    }

    /** H2 would wait 45 seconds, in case the commit that freed the space has not reached the disk. */
    void reuseFreedSpaceAtOnce() {
        store().setRetentionTime(0);
    }

    /** Moves the live pages out of chunks that are mostly unused, because a single one keeps its chunk from being freed. */
    void compact() {
        if (store().compact(LEAST_PERCENT_IN_USE, BYTES_MOVED_AT_ONCE)) {
            store().commit();
        }
    }

    /**
     * H2 compresses pages only when it rewrites the file. So a file that has doubled, as in an import, is worth
     * rewriting however much of it is in use.
     */
    boolean isWorthRewriting(long bytesWhenOpened) {
        FileStore<?> file = store().getFileStore();
        int percentInUse = file.getFillRate() * file.getChunksFillRate() / 100;
        return percentInUse < LEAST_PERCENT_IN_USE || file.size() > 2 * bytesWhenOpened;
    }

    long size() {
        return store().getFileStore().size();
    }

    /** A write that fails closes the store for good, while its connections still claim to be valid. */
    boolean hasFailed() {
        return store().isClosed();
    }

    /**
     * A failed commit can leave H2's count of running statements below zero. Every statement on a connection that is
     * still open would then wait, in a busy loop, for it to rise. With the count raised, they fail instead.
     */
    void abandon() {
        new DirectFieldAccessor(store()).setPropertyValue("currentTxCounter.counter", Integer.MAX_VALUE / 2);
        database.shutdownImmediately();
    }

    private MVStore store() {
        return database.getStore().getMvStore();
    }
}
