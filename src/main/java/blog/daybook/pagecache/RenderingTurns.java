package blog.daybook.pagecache;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Lets only a few pages render at once. More would not finish sooner, and under a crowd they would leave the JIT
 * compiler and the writers next to no processor time.
 */
final class RenderingTurns {

    /** Past this wait, those ahead are stuck rather than busy, and the page renders anyway. */
    private static final long LONGEST_WAIT_MILLIS = 250;

    private final Semaphore turns = new Semaphore(2 * Runtime.getRuntime().availableProcessors(), true);

    void render(FilterChain chain, ServletRequest request, ServletResponse response)
            throws IOException, ServletException {
        boolean taken = take();
        try {
            chain.doFilter(request, response);
        } finally {
            if (taken) {
                turns.release();
            }
        }
    }

    private boolean take() {
        try {
            return turns.tryAcquire(LONGEST_WAIT_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
