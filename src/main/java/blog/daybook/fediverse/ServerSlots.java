package blog.daybook.fediverse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one slow server from taking all threads of a pool. It allows one request to an address at a time, and a few to
 * each server. A caller waits for a slot only while the server's requests are ending in good time.
 */
public final class ServerSlots {

    private final int perServer;
    private final long patienceNanos;
    private final List<Slot> taken = new ArrayList<>();

    public ServerSlots(int perServer, Duration patience) {
        this.perServer = perServer;
        this.patienceNanos = patience.toNanos();
    }

    /** Returns false if the server is too slow. Otherwise the caller must call {@link #release}. */
    public synchronized boolean acquire(String address) {
        String server = WebAddresses.server(address);
        long asked = System.nanoTime();
        for (Slot ahead = slotAhead(server, address); ahead != null; ahead = slotAhead(server, address)) {
            long now = System.nanoTime();
            long left = patienceNanos - Math.max(now - asked, now - ahead.since());
            if (left <= 0) {
                return false;
            }
            try {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return false;
            }
        }
        taken.add(new Slot(server, address, System.nanoTime()));
        return true;
    }

    public synchronized void release(String address) {
        taken.removeIf(slot -> slot.address().equals(address));
        notifyAll();
    }

    /** The request to the same address, or the newest one to a server that has no free slot. */
    private @Nullable Slot slotAhead(String server, String address) {
        List<Slot> ofServer =
                taken.stream().filter(slot -> slot.server().equals(server)).toList();
        return ofServer.stream()
                .filter(slot -> slot.address().equals(address))
                .findFirst()
                .orElse(ofServer.size() < perServer ? null : ofServer.get(ofServer.size() - 1));
    }

    private record Slot(String server, String address, long since) {}
}
