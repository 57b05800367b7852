package blog.daybook.mail;

import blog.daybook.messages.Messages;
import blog.daybook.posts.Comment;
import blog.daybook.posts.CommentCard;
import blog.daybook.posts.CommentStatus;
import blog.daybook.posts.Post;
import blog.daybook.posts.comments.CommentAdded;
import blog.daybook.site.Addresses;
import blog.daybook.site.Site;
import java.util.Locale;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Writes to a post's author about each reader's comment that is not spam, in the blog's language. */
@Component
class CommentNotices {

    private final Outbox outbox;
    private final Mailer mailer;
    private final Messages messages;
    private final Site site;
    private final Addresses addresses;

    CommentNotices(Outbox outbox, Mailer mailer, Messages messages, Site site, Addresses addresses) {
        this.outbox = outbox;
        this.mailer = mailer;
        this.messages = messages;
        this.site = site;
        this.addresses = addresses;
    }

    @EventListener
    void on(CommentAdded added) {
        Comment comment = added.comment();
        Post post = comment.post();
        String recipient = post.author().profile().email();
        if (!mailer.isConfigured()
                || recipient.isEmpty()
                || comment.status() == CommentStatus.SPAM
                || comment.author() != null) {
            return;
        }
        CommentCard card = comment.card();
        Object[] facts = {
            card.commenter(),
            post.title(),
            comment.plainBody(),
            addresses.absolute("/admin/posts/" + post.id()) + "#comment-" + card.id()
        };
        Locale language = site.settings().language();
        String subject = comment.isApproved() ? "mail.subject" : "mail.subject.held";
        outbox.add(new PlainMail(
                recipient,
                messages.getMessage(subject, facts, language),
                messages.getMessage("mail.body", facts, language)));
    }
}
