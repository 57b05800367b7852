package blog.daybook.newsletter.sending;

import blog.daybook.accounts.Author;
import blog.daybook.accounts.Authors;
import blog.daybook.accounts.Role;
import blog.daybook.mail.Outbox;
import blog.daybook.mail.PlainMail;
import blog.daybook.messages.Messages;
import blog.daybook.newsletter.issues.Issue.Problem;
import blog.daybook.posts.Post;
import blog.daybook.posts.Posts;
import blog.daybook.site.Addresses;
import blog.daybook.site.Site;
import java.util.Locale;
import org.springframework.stereotype.Component;

/** Writes to the admins about a paused issue. The same fault may hold this mail up, so the dashboard says it too. */
@Component
class PauseNotices {

    private final Authors authors;
    private final Posts posts;
    private final Outbox outbox;
    private final Messages messages;
    private final Addresses addresses;
    private final Site site;

    PauseNotices(Authors authors, Posts posts, Outbox outbox, Messages messages, Addresses addresses, Site site) {
        this.authors = authors;
        this.posts = posts;
        this.outbox = outbox;
        this.messages = messages;
        this.addresses = addresses;
        this.site = site;
    }

    void tellAdmins(long postId, Problem problem, String reason) {
        Locale language = site.settings().language();
        Object[] facts = {
            posts.findById(postId).map(Post::title).orElse(""),
            messages.getMessage("issue.problem." + problem, null, language),
            reason,
            addresses.absolute("/admin/posts/" + postId)
        };
        authors.findByRoleOrderById(Role.ADMIN).stream()
                .filter(Author::canSignIn)
                .map(admin -> admin.profile().email())
                .filter(address -> !address.isEmpty())
                .forEach(address -> outbox.add(new PlainMail(
                        address,
                        messages.getMessage("issue.paused.subject", facts, language),
                        messages.getMessage("issue.paused.body", facts, language))));
    }
}
