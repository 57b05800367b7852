package blog.daybook.posts.publication;

import blog.daybook.platform.Failure;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.PayloadApplicationEvent;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Collects the publication events whose transactions commit. It fails on one that comes outside a transaction. */
final class HeardEvents implements ApplicationListener<ApplicationEvent> {

    final List<PublicationEvent> committed = new CopyOnWriteArrayList<>();
    volatile boolean failing;

    @Override
    public void onApplicationEvent(ApplicationEvent any) {
        if (any instanceof PayloadApplicationEvent<?> carrier
                && carrier.getPayload() instanceof PublicationEvent event) {
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void afterCommit() {
                    committed.add(event);
                }
            });
            if (failing) {
                throw new Failure("The listener fails.");
            }
        }
    }
}
