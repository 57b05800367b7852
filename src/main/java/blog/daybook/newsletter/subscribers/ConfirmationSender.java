package blog.daybook.newsletter.subscribers;

import blog.daybook.jobs.Job;
import blog.daybook.jobs.JobHandler;
import blog.daybook.jobs.JobKind;
import blog.daybook.mail.Mailer;
import blog.daybook.mail.PlainMail;
import blog.daybook.messages.Messages;
import blog.daybook.newsletter.Newsletter;
import blog.daybook.site.Addresses;
import blog.daybook.site.Site;
import java.util.Locale;
import java.util.Map;
import org.springframework.stereotype.Component;

/**
 * Mails the link to confirm. The job holds only an id, and does not use the outbox, so that an erased address leaves
 * nothing behind and gets no mail.
 */
@Component
class ConfirmationSender implements JobHandler<ConfirmationSender.Payload> {

    static final JobKind<Payload> JOB =
            JobKind.of("confirm-subscriber", Payload.class).droppedByRestore();

    private final Newsletter newsletter;
    private final Subscribers subscribers;
    private final Mailer mailer;
    private final Messages messages;
    private final Addresses addresses;
    private final Site site;

    ConfirmationSender(
            Newsletter newsletter,
            Subscribers subscribers,
            Mailer mailer,
            Messages messages,
            Addresses addresses,
            Site site) {
        this.newsletter = newsletter;
        this.subscribers = subscribers;
        this.mailer = mailer;
        this.messages = messages;
        this.addresses = addresses;
        this.site = site;
    }

    static Job<Payload> jobFor(Subscriber subscriber, Locale language) {
        return JOB.job(new Payload(subscriber.id(), language)).withKey(keyOf(subscriber));
    }

    static String keyOf(Subscriber subscriber) {
        return "subscriber " + subscriber.id();
    }

    @Override
    public JobKind<Payload> kind() {
        return JOB;
    }

    @Override
    public boolean isEnabled() {
        return newsletter.isOn();
    }

    @Override
    public void run(Payload payload) {
        subscribers
                .findById(payload.subscriberId())
                .flatMap(subscriber -> subscriber
                        .awaitedToken(site.now())
                        .map(token -> mail(subscriber.email(), token, payload.language())))
                .ifPresent(mailer::sendOrGiveUp);
    }

    private PlainMail mail(String email, LinkToken token, Locale language) {
        Object[] facts = {
            site.settings().title(),
            addresses.absolute(SignUps.CONFIRM_PATH + token.text()),
            Subscriber.TIME_TO_CONFIRM.toDays()
        };
        return new PlainMail(
                email,
                messages.getMessage("subscribe.mail.subject", facts, language),
                messages.getMessage("subscribe.mail.body", facts, language),
                Map.of("Auto-Submitted", "auto-generated"));
    }

    record Payload(long subscriberId, Locale language) {}
}
