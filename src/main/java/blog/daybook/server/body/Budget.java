package blog.daybook.server.body;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.springframework.util.unit.DataSize;

/** A number of bytes that several bodies share. */
final class Budget {

    private final AtomicLong used = new AtomicLong();
    private final LongSupplier limit;

    Budget(LongSupplier limit) {
        this.limit = limit;
    }

    static Budget ofMegabytes(int megabytes) {
        return new Budget(DataSize.ofMegabytes(megabytes)::toBytes);
    }

    boolean tryTake(long bytes) {
        if (used.addAndGet(bytes) <= limit.getAsLong()) {
            return true;
        }
        giveBack(bytes);
        return false;
    }

    void giveBack(long bytes) {
        used.addAndGet(-bytes);
    }
}
