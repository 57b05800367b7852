package blog.daybook.cli.importing;

import blog.daybook.transfer.importing.Progress;
import java.io.PrintWriter;
import java.time.Duration;

/** A progress bar that redraws its line. It shows nothing when the output goes to a file or a pipe. */
public final class TerminalProgress implements Progress, AutoCloseable {

    private static final int WIDTH = 30;
    private static final long REDRAW_NANOS = Duration.ofMillis(200).toNanos();

    private final PrintWriter terminal;

    @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 give a console without a terminal, which does no harm here.
    private final boolean shown = System.console() != null;

    private long drawnAt = System.nanoTime();
    private int drawnLength;

    public TerminalProgress(PrintWriter terminal) {
        this.terminal = terminal;
    }

    @Override
    public void at(long done, long total) {
        if (!shown || System.nanoTime() - drawnAt < REDRAW_NANOS) {
            return;
        }
        int filled = total == 0 ? 0 : (int) (WIDTH * done / total);
        draw(
                total == 0
                        ? "Checking the export: %,d posts so far".formatted(done)
                        : "Importing [%s%s] %3d%%  %,d of %,d"
                                .formatted(
                                        "#".repeat(filled),
                                        "-".repeat(WIDTH - filled),
                                        100 * done / total,
                                        done,
                                        total));
    }

    private void draw(String line) {
        terminal.print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())) + "\r");
        terminal.flush();
        drawnLength = line.length();
        drawnAt = System.nanoTime();
    }

    @Override
    public void close() {
        if (drawnLength > 0) {
            draw("");
        }
    }
}
