package blog.daybook.mail;

import blog.daybook.jobs.JobHandler;
import blog.daybook.jobs.JobKind;
import org.springframework.stereotype.Component;

/** Sends the messages in the outbox. The queue tries again after any failure that is not the recipient's. */
@Component
class OutboxSender implements JobHandler<Long> {

    private final Outbox outbox;
    private final Mailer mailer;

    OutboxSender(Outbox outbox, Mailer mailer) {
        this.outbox = outbox;
        this.mailer = mailer;
    }

    @Override
    public JobKind<Long> kind() {
        return Outbox.JOB;
    }

    @Override
    public boolean isEnabled() {
        return mailer.isConfigured();
    }

    @Override
    public void run(Long id) {
        outbox.find(id).ifPresent(mailer::sendOrGiveUp);
    }

    @Override
    public void cleanUp(Long id) {
        outbox.remove(id);
    }
}
