package blog.daybook.signin.links;

import blog.daybook.jobs.JobHandler;
import blog.daybook.jobs.JobKind;
import blog.daybook.mail.Mailer;
import blog.daybook.mail.PlainMail;
import blog.daybook.messages.Messages;
import blog.daybook.site.Site;
import java.util.Locale;
import org.springframework.stereotype.Component;

/** Mails a link. It makes the secret only now and bypasses the outbox, so that no row or backup ever holds it. */
@Component
class PasswordLinkSender implements JobHandler<Long> {

    static final JobKind<Long> JOB = JobKind.of("password-link", Long.class).droppedByRestore();

    private final PasswordLinks links;
    private final Mailer mailer;
    private final Messages messages;
    private final Site site;

    PasswordLinkSender(PasswordLinks links, Mailer mailer, Messages messages, Site site) {
        this.links = links;
        this.mailer = mailer;
        this.messages = messages;
        this.site = site;
    }

    @Override
    public JobKind<Long> kind() {
        return JOB;
    }

    @Override
    public boolean isEnabled() {
        return mailer.isConfigured();
    }

    @Override
    public void run(Long id) {
        links.findById(id).ifPresent(link -> mailer.sendOrGiveUp(mailWith(link, links.newAddress(id))));
    }

    private PlainMail mailWith(PasswordLink link, String address) {
        String reason = link.fromAdmin() ? "fromAdmin" : "forgotten";
        String key = "passwordLink.mail." + (link.invitation() ? "invitation" : reason);
        Object[] facts = {site.settings().title(), link.username(), address};
        Locale language = site.settings().language();
        return new PlainMail(
                link.email(),
                messages.getMessage(key + ".subject", facts, language),
                messages.getMessage(key + ".body", facts, language));
    }
}
