package blog.daybook.mail.replies;

import blog.daybook.mail.PlainMail;
import blog.daybook.mail.replies.ReplySubscribers.Subscriber;
import blog.daybook.mail.replies.ReplySubscriptions.Subscription;
import blog.daybook.messages.Messages;
import blog.daybook.posts.CommentCard;
import blog.daybook.posts.PostCard;
import blog.daybook.site.Addresses;
import blog.daybook.site.Site;
import org.springframework.stereotype.Component;

/** Words the mail to commenters, in the language in which they saw the form. */
@Component
public class ReplyMails {

    public static final String CONFIRM_PATH = "/-/replies/confirm/";
    public static final String STOP_PATH = "/-/replies/stop/";

    private final Messages messages;
    private final Addresses addresses;
    private final Site site;

    ReplyMails(Messages messages, Addresses addresses, Site site) {
        this.messages = messages;
        this.addresses = addresses;
        this.site = site;
    }

    /** It holds nothing that was typed into the form, because the address may be a stranger's. */
    PlainMail confirmation(Subscription subscription, Subscriber subscriber, PostCard post) {
        return mail(
                subscription,
                subscriber,
                "replies.mail.confirm",
                site.settings().title(),
                titleOf(post),
                addresses.absolute(CONFIRM_PATH + subscriber.confirmToken()),
                ReplySubscribers.TIME_TO_CONFIRM.toDays());
    }

    PlainMail notice(Subscription subscription, Subscriber subscriber, PostCard post, CommentCard reply) {
        return mail(
                subscription,
                subscriber,
                "replies.mail.notice",
                reply.commenter(),
                titleOf(post),
                // The marks keep a reply from passing for the blog's own words, such as a link to stop.
                reply.body().replaceAll("(?m)^", "> "),
                addresses.absolute("/posts/" + post.id() + "/comments/" + reply.id()));
    }

    private PlainMail mail(Subscription subscription, Subscriber subscriber, String key, Object... facts) {
        String stopUrl = addresses.absolute(STOP_PATH + subscriber.stopToken());
        String footer = messages.getMessage(
                "replies.mail.footer", new Object[] {site.settings().title(), stopUrl}, subscription.language());
        return new PlainMail(
                        subscription.address(),
                        messages.getMessage(key + ".subject", facts, subscription.language()),
                        messages.getMessage(key + ".body", facts, subscription.language()) + "\n\n" + footer + "\n")
                .withOneClickUnsubscribe(stopUrl);
    }

    private static String titleOf(PostCard post) {
        return post.title().isEmpty() ? post.slug() : post.title();
    }
}
