package blog.daybook.newsletter.bounces;

import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.jobs.RepeatingJobHandler;
import blog.daybook.newsletter.Newsletter;
import blog.daybook.newsletter.bounces.BounceReport.FailedRecipient;
import blog.daybook.newsletter.issues.Deliveries;
import blog.daybook.newsletter.issues.DeliveryToken;
import blog.daybook.newsletter.issues.Issues;
import blog.daybook.newsletter.subscribers.MailingList;
import blog.daybook.newsletter.subscribers.SubscriberStatus;
import blog.daybook.platform.Failure;
import blog.daybook.site.SiteState;
import jakarta.mail.MessagingException;
import java.io.IOException;
import java.time.Duration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.stereotype.Component;

/** Looks for new bounces. One counts only if it quotes the token of a delivery and names that delivery's recipient. */
@Component
@EnableConfigurationProperties(BounceSettings.class)
class BounceReader implements RepeatingJobHandler {

    private static final String POSITION = "newsletter_bounces_read";

    private final BounceSettings settings;
    private final Newsletter newsletter;
    private final Issues issues;
    private final Deliveries deliveries;
    private final MailingList list;
    private final SiteState state;
    private final ContentWriteTemplate writes;

    BounceReader(
            BounceSettings settings,
            Newsletter newsletter,
            Issues issues,
            Deliveries deliveries,
            MailingList list,
            SiteState state,
            ContentWriteTemplate writes) {
        this.settings = settings;
        this.newsletter = newsletter;
        this.issues = issues;
        this.deliveries = deliveries;
        this.list = list;
        this.state = state;
        this.writes = writes;
    }

    @Override
    public String name() {
        return "newsletter-bounces";
    }

    @Override
    public Duration interval() {
        return settings.checkEvery();
    }

    @Override
    public boolean isEnabled() {
        return !settings.host().isEmpty() && newsletter.isOn();
    }

    /** Failed logins that follow each other quickly would get the account locked. */
    @Override
    public Duration retryDelay(int attempts) {
        return settings.checkEvery();
    }

    @Override
    public void run() {
        try (BounceMailbox mailbox = new BounceMailbox(settings)) {
            String folder = settings + " " + mailbox.uidValidity() + " ";
            long read = state.find(POSITION)
                    .filter(position -> position.startsWith(folder))
                    .map(position -> Long.parseLong(position.substring(folder.length())))
                    .orElse(0L);
            for (long last = mailbox.readAfter(read, this::count);
                    last > read;
                    last = mailbox.readAfter(read, this::count)) {
                read = last;
                String position = folder + last;
                write(() -> state.put(POSITION, position));
            }
        } catch (MessagingException | IOException e) {
            throw new Failure(
                    "Cannot read the bounces of " + settings + " (" + Failure.reasonOf(e)
                            + "); check the DAYBOOK_BOUNCES settings.",
                    e);
        }
    }

    private void count(BounceReport report) {
        for (DeliveryToken token : report.tokens()) {
            issues.find(token.postId())
                    .filter(token::isSignedBy)
                    .flatMap(issue -> list.findAddress(token.subscriberId()))
                    .flatMap(address -> report.failures().stream()
                            .filter(each -> each.concerns(address))
                            .findFirst())
                    .ifPresent(failure -> count(token, failure));
        }
    }

    /** A report that is read again must not stop an address that has subscribed anew. */
    private void count(DeliveryToken token, FailedRecipient failure) {
        write(() -> {
            if (deliveries.markBounced(token.postId(), token.subscriberId()) && failure.isDeadAddress()) {
                list.stop(token.subscriberId(), SubscriberStatus.BOUNCED);
            }
        });
    }

    private void write(Runnable write) {
        writes.executeWithoutResult(changes -> {
            changes.nothingElse();
            write.run();
        });
    }
}
