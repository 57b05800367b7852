package blog.daybook.newsletter.sending;

import blog.daybook.mail.HtmlMail;
import blog.daybook.newsletter.issues.Deliveries;
import blog.daybook.newsletter.issues.Deliveries.Delivery;
import blog.daybook.newsletter.issues.Issues;
import blog.daybook.newsletter.issues.Issues.Pass;
import blog.daybook.newsletter.subscribers.MailingList;
import blog.daybook.newsletter.subscribers.Recipient;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Function;

/** Goes once through the messages of an issue that are due, in the order of the subscribers' ids. */
final class DueMessages {

    private final Pass pass;
    private final Issues issues;
    private final Deliveries deliveries;
    private final MailingList list;
    private final Function<Recipient, HtmlMail> mails;
    private final Deque<Delivery> page = new ArrayDeque<>();

    private long lastSubscriberId;

    DueMessages(
            Pass pass, Issues issues, Deliveries deliveries, MailingList list, Function<Recipient, HtmlMail> mails) {
        this.pass = pass;
        this.issues = issues;
        this.deliveries = deliveries;
        this.list = list;
        this.mails = mails;
    }

    /** It asks the database for each message, so that leaving and unpublishing take effect at once, from any node. */
    Optional<DueMessage> next() {
        while (issues.mayGoOn(pass) && hasMore()) {
            Delivery delivery = page.remove();
            lastSubscriberId = delivery.subscriberId();
            Optional<Recipient> recipient = list.findActive(lastSubscriberId);
            if (recipient.isPresent()) {
                return Optional.of(new DueMessage(delivery, mails.apply(recipient.get())));
            }
            deliveries.drop(pass.postId(), lastSubscriberId);
        }
        return Optional.empty();
    }

    private boolean hasMore() {
        if (page.isEmpty()) {
            page.addAll(deliveries.dueAfter(pass.postId(), lastSubscriberId));
        }
        if (page.isEmpty()) {
            page.addAll(deliveries.addPage(pass.postId()));
        }
        return !page.isEmpty();
    }

    record DueMessage(Delivery delivery, HtmlMail mail) {}
}
