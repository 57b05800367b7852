package blog.daybook.server;

import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.util.thread.Invocable.InvocationType;

/** A handler that Jetty may call on the very thread that watches the sockets, which saves a switch of threads. */
public abstract class NonBlockingHandler extends Handler.Wrapper {

    @Override
    public InvocationType getInvocationType() {
        return InvocationType.NON_BLOCKING;
    }
}
