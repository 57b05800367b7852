package blog.daybook.cli.importing;

import blog.daybook.transfer.importing.Progress;
import java.io.PrintWriter;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** On Ctrl-C or SIGTERM, stops an import between two entries, lets it close the database, and says how far it got. */
public final class ImportInterruption implements Progress, AutoCloseable {

    /** A slow download can hold the import up. Exiting without waiting for it loses nothing that is already stored. */
    private static final int LONGEST_WAIT_SECONDS = 15;

    private final PrintWriter terminal;
    private final boolean dryRun;
    private final Thread hook = new Thread(this::stop, "import-interruption");
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile boolean asked;
    private volatile boolean finished;
    private volatile Position reached = new Position(0, 0);

    public ImportInterruption(PrintWriter terminal, boolean dryRun) {
        this.terminal = terminal;
        this.dryRun = dryRun;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void at(long done, long total) {
        reached = new Position(done, total);
        if (asked) {
            throw new CancellationException();
        }
    }

    public void finished() {
        finished = true;
    }

    @Override
    public void close() {
        ended.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            asked = true;
        }
    }

    private void stop() {
        asked = true;
        try {
            ended.await(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (!finished) {
            terminal.println(describe(reached));
            terminal.flush();
        }
    }

    private String describe(Position position) {
        if (position.total() == 0) {
            return "Stopped after checking %,d entries, before any was imported. Run the same command again to go on."
                    .formatted(position.done());
        }
        return "Stopped after reading %,d of %,d entries. ".formatted(position.done(), position.total())
                + (dryRun
                        ? "This was a dry run, so nothing was written."
                        : "What was stored is kept. Run the same command again to go on; it makes no duplicates.");
    }

    private record Position(long done, long total) {}
}
