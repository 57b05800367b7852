package blog.daybook.mail.replies;

import blog.daybook.accounts.Author;
import blog.daybook.jobs.JobQueue;
import blog.daybook.mail.MailAddresses;
import blog.daybook.mail.MailLimits;
import blog.daybook.mail.Mailer;
import blog.daybook.mail.replies.ReplySubscribers.Subscriber;
import blog.daybook.mail.replies.ReplySubscriptions.Subscription;
import blog.daybook.posts.Comment;
import blog.daybook.posts.comments.CommentAdded;
import blog.daybook.posts.comments.CommentApproved;
import blog.daybook.posts.comments.ReplyMailRequested;
import blog.daybook.text.Text;
import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Decides which mail a comment causes. It causes none until it is approved, and none when it is approved again. */
@Component
class ReplyNotices {

    private final ReplySubscriptions subscriptions;
    private final ReplySubscribers subscribers;
    private final MailLimits limits;
    private final Mailer mailer;
    private final JobQueue jobs;

    ReplyNotices(
            ReplySubscriptions subscriptions,
            ReplySubscribers subscribers,
            MailLimits limits,
            Mailer mailer,
            JobQueue jobs) {
        this.subscriptions = subscriptions;
        this.subscribers = subscribers;
        this.limits = limits;
        this.mailer = mailer;
        this.jobs = jobs;
    }

    @EventListener
    void on(ReplyMailRequested request) {
        Comment comment = request.comment();
        if (subscriptions.find(comment.id()).isEmpty()) {
            subscriptions.add(comment.id(), ReplySubscribers.hashOf(comment.email()), request.language());
            if (comment.isApproved()) {
                askToConfirm(comment);
            }
        }
    }

    @EventListener
    void on(CommentAdded added) {
        Comment reply = added.comment();
        Optional.ofNullable(reply.card().parentId())
                .flatMap(subscriptions::find)
                .filter(subscription -> !isOwnReply(reply, subscription))
                .ifPresent(subscription -> {
                    if (reply.isApproved()) {
                        announce(reply, subscription);
                    } else {
                        subscriptions.addUnannounced(reply.id(), subscription);
                    }
                });
    }

    @EventListener
    void on(CommentApproved approved) {
        Comment comment = approved.comment();
        askToConfirm(comment);
        subscriptions.takeUnannounced(comment.id()).ifPresent(subscription -> announce(comment, subscription));
    }

    /** People often leave the optional address out the second time, and then only the name tells who they are. */
    private static boolean isOwnReply(Comment reply, Subscription subscription) {
        Author signer = reply.author();
        String address = signer == null ? reply.email() : signer.profile().email();
        return address.isEmpty()
                ? signer == null && Text.key(reply.card().commenter()).equals(Text.key(subscription.commenter()))
                : MailAddresses.normalise(address).equals(MailAddresses.normalise(subscription.address()));
    }

    private void askToConfirm(Comment comment) {
        if (subscriptions.release(comment.id())
                && mailer.isConfigured()
                && subscribers.needsAsking(comment.email())
                && limits.tryConfirmation(comment.email())) {
            subscribers.recordAsking(comment.email());
            jobs.enqueue(ReplyMailSender.JOB.job(new ReplyMailSender.Payload(comment.id(), null)));
        }
    }

    private void announce(Comment reply, Subscription subscription) {
        if (mailer.isConfigured()
                && subscribers
                        .withAddress(subscription.address())
                        .filter(Subscriber::confirmed)
                        .isPresent()
                && limits.tryNotice(subscription.address())) {
            jobs.enqueue(ReplyMailSender.JOB.job(new ReplyMailSender.Payload(subscription.commentId(), reply.id())));
        }
    }
}
