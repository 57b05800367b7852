package blog.daybook.mail.replies;

import blog.daybook.jobs.JobHandler;
import blog.daybook.jobs.JobKind;
import blog.daybook.mail.MailFailure;
import blog.daybook.mail.Mailer;
import blog.daybook.mail.PlainMail;
import blog.daybook.mail.replies.ReplySubscribers.Subscriber;
import blog.daybook.mail.replies.ReplySubscriptions.Subscription;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.queries.PublicComments;
import blog.daybook.posts.queries.PublicPosts;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/**
 * Writes each mail only when it is about to go, and so not through the outbox. Nothing is sent if the subscriber has
 * stopped the mail meanwhile, or if the post or either comment is no longer public.
 */
@Component
class ReplyMailSender implements JobHandler<ReplyMailSender.Payload> {

    static final JobKind<Payload> JOB = JobKind.of("reply-mail", Payload.class).droppedByRestore();

    private static final Logger LOG = LoggerFactory.getLogger(ReplyMailSender.class);

    private final ReplySubscriptions subscriptions;
    private final ReplySubscribers subscribers;
    private final PublicPosts posts;
    private final PublicComments comments;
    private final ReplyMails mails;
    private final Mailer mailer;

    ReplyMailSender(
            ReplySubscriptions subscriptions,
            ReplySubscribers subscribers,
            PublicPosts posts,
            PublicComments comments,
            ReplyMails mails,
            Mailer mailer) {
        this.subscriptions = subscriptions;
        this.subscribers = subscribers;
        this.posts = posts;
        this.comments = comments;
        this.mails = mails;
        this.mailer = mailer;
    }

    @Override
    public JobKind<Payload> kind() {
        return JOB;
    }

    @Override
    public boolean isEnabled() {
        return mailer.isConfigured();
    }

    @Override
    public void run(Payload payload) {
        subscriptions
                .find(payload.commentId())
                .ifPresent(subscription -> subscribers
                        .withAddress(subscription.address())
                        .ifPresent(subscriber -> write(subscription, subscriber, payload.replyId())
                                .ifPresent(mail -> send(mail, subscriber))));
    }

    private Optional<PlainMail> write(Subscription subscription, Subscriber subscriber, @Nullable Long replyId) {
        PostCard post = posts.cards(List.of(subscription.postId())).get(subscription.postId());
        if (post == null || comments.find(post, subscription.commentId()).isEmpty()) {
            return Optional.empty();
        }
        if (replyId == null) {
            return subscribers.mayConfirm(subscriber)
                    ? Optional.of(mails.confirmation(subscription, subscriber, post))
                    : Optional.empty();
        }
        return subscriber.confirmed()
                ? comments.find(post, replyId).map(reply -> mails.notice(subscription, subscriber, post, reply))
                : Optional.empty();
    }

    private void send(PlainMail mail, Subscriber subscriber) {
        try {
            mailer.send(mail);
        } catch (MailFailure e) {
            if (e.isPermanent()) {
                LOG.warn("No more mail about replies goes to this address: {}", e.getMessage());
                subscribers.stop(subscriber);
            } else if (e.isUnconfirmed()) {
                LOG.warn("A mail about replies is not sent again: {}", e.getMessage());
            } else {
                throw e;
            }
        }
    }

    /** Without a reply, the mail asks the comment's writer to confirm their address. */
    record Payload(long commentId, @Nullable Long replyId) {}
}
