package blog.daybook.newsletter.sending;

import blog.daybook.jobs.RepeatingJobHandler;
import blog.daybook.mail.HtmlMail;
import blog.daybook.mail.Mailer;
import blog.daybook.newsletter.Newsletter;
import blog.daybook.newsletter.issues.Deliveries;
import blog.daybook.newsletter.issues.DeliveryToken;
import blog.daybook.newsletter.issues.Issue;
import blog.daybook.newsletter.issues.Issues;
import blog.daybook.newsletter.issues.Issues.Pass;
import blog.daybook.newsletter.issues.SendingSettings;
import blog.daybook.newsletter.message.IssueComposer;
import blog.daybook.newsletter.message.IssueMessage;
import blog.daybook.newsletter.subscribers.MailingList;
import blog.daybook.newsletter.subscribers.Recipient;
import blog.daybook.posts.Article;
import blog.daybook.posts.Kind;
import blog.daybook.posts.Post;
import blog.daybook.posts.Posts;
import blog.daybook.posts.Status;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/**
 * The one job that sends all issues, one after another. As only one node holds it at a time, each message goes once, and the
 * rate holds for the whole blog. It is claimed only while an issue is due, so an idle blog writes nothing.
 */
@Component
class IssueSender implements RepeatingJobHandler {

    private static final Logger LOG = LoggerFactory.getLogger(IssueSender.class);

    private final Newsletter newsletter;
    private final Issues issues;
    private final Deliveries deliveries;
    private final Posts posts;
    private final IssueComposer composer;
    private final MailingList list;
    private final Mailer mailer;
    private final Outcomes outcomes;
    private final HourlyCap cap;
    private final SendingSettings settings;
    private final Clock clock;

    private volatile boolean closing;

    IssueSender(
            Newsletter newsletter,
            Issues issues,
            Deliveries deliveries,
            Posts posts,
            IssueComposer composer,
            MailingList list,
            Mailer mailer,
            Outcomes outcomes,
            HourlyCap cap,
            SendingSettings settings,
            Clock clock) {
        this.newsletter = newsletter;
        this.issues = issues;
        this.deliveries = deliveries;
        this.posts = posts;
        this.composer = composer;
        this.list = list;
        this.mailer = mailer;
        this.outcomes = outcomes;
        this.cap = cap;
        this.settings = settings;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "newsletter";
    }

    @Override
    public Duration interval() {
        return Duration.ofSeconds(1);
    }

    @Override
    public Duration retryDelay(int attempts) {
        return Duration.ofSeconds(Math.min(60, 5L * attempts));
    }

    @Override
    public boolean isEnabled() {
        try {
            return maySend() && !issues.due().isEmpty();
        } catch (DataAccessException e) {
            LOG.debug("Cannot look for issues that are due; the next poll tries again", e);
            return false;
        }
    }

    @Override
    public void run() throws InterruptedException {
        for (long postId : issues.due()) {
            Pass pass = Pass.over(postId);
            Optional<Issue> issue = maySend() ? issues.begin(pass) : Optional.empty();
            Optional<Post> post = issue.flatMap(begun -> posts.findWithTagsById(postId));
            if (post.isPresent()) {
                send(pass, issue.orElseThrow(), post.get().article(clock.instant()));
            }
        }
    }

    /** Lets the messages that are on their way be recorded, so that a clean stop repeats none. */
    @EventListener(ContextClosedEvent.class)
    void close() {
        closing = true;
    }

    private boolean maySend() {
        return !closing && newsletter.isOn();
    }

    private void send(Pass pass, Issue issue, Article post) throws InterruptedException {
        Status status = post.card().status();
        if (status == Status.SCHEDULED) {
            // The node that announced the post has a clock that is ahead of this one.
            issues.postpone(pass, post.card().date(), null, "");
        } else if (status != Status.PUBLISHED || post.card().kind() != Kind.POST) {
            issues.stop(issue.postId());
        } else if (cap.room() == 0) {
            outcomes.waitOrFinish(pass);
        } else {
            IssueMessage message = composer.compose(post);
            var queue = new DueMessages(pass, issues, deliveries, list, recipient -> mailTo(recipient, issue, message));
            try (var connections = new Connections(
                    settings.newsletterConnections(), () -> mailer.connect(settings.newsletterBounceAddress()))) {
                new SendingPass(pass, queue, connections, outcomes, settings.newsletterRate(), cap.room())
                        .run(this::maySend, mailer::isSendingSingleMail);
            }
        }
    }

    /** A message that is repeated after a crash has the same id, by which many mailboxes drop the second copy. */
    private HtmlMail mailTo(Recipient recipient, Issue issue, IssueMessage message) {
        String token = DeliveryToken.of(issue, recipient.id()).text();
        return message.to(
                recipient.email(),
                list.unsubscribeUrl(recipient, Long.toString(issue.postId())),
                Map.of(
                        "Message-ID",
                        "<" + token + "@" + mailer.senderDomain() + ">",
                        DeliveryToken.HEADER,
                        token,
                        "List-Id",
                        "<newsletter." + mailer.senderDomain() + ">",
                        "Precedence",
                        "bulk"));
    }
}
