package blog.daybook.newsletter.issues;

import blog.daybook.accounts.SignedIn;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.messages.Messages;
import blog.daybook.newsletter.Newsletter;
import blog.daybook.newsletter.issues.Issue.State;
import blog.daybook.newsletter.subscribers.SubscriberLeft;
import blog.daybook.posts.Kind;
import blog.daybook.posts.Post;
import blog.daybook.posts.Posts;
import blog.daybook.posts.Status;
import blog.daybook.posts.editing.PostMailing;
import blog.daybook.posts.publication.PublicationEvent;
import java.time.Clock;
import java.util.Collection;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;

/** Starts and stops issues, as authors ask and as their posts come and go. Imports and restores never get here. */
@Service
@EnableConfigurationProperties(SendingSettings.class)
public class IssueService implements PostMailing {

    private final Issues issues;
    private final Posts posts;
    private final Newsletter newsletter;
    private final SendingSettings settings;
    private final ContentWriteTemplate writes;
    private final Messages messages;
    private final Clock clock;

    IssueService(
            Issues issues,
            Posts posts,
            Newsletter newsletter,
            SendingSettings settings,
            ContentWriteTemplate writes,
            Messages messages,
            Clock clock) {
        this.issues = issues;
        this.posts = posts;
        this.newsletter = newsletter;
        this.settings = settings;
        this.writes = writes;
        this.messages = messages;
        this.clock = clock;
    }

    /** Saving a public post never starts an issue, or a script that updates old posts could mail the whole archive. */
    @Override
    public void choose(Post post, boolean wasPublic, Choice choice) {
        if (choice == Choice.DO_NOT_SEND) {
            issues.removeIfUnsent(post.id());
        } else if (choice != Choice.UNCHANGED && !wasPublic && canBeSent(post)) {
            issues.want(post.id(), choice == Choice.SEND_AFTER_DELAY);
        }
    }

    @Override
    public Set<Long> chosenAmong(Collection<Long> postIds) {
        return postIds.isEmpty() || !newsletter.isOn() ? Set.of() : issues.among(postIds);
    }

    @Override
    public String whyNotChosen(Post post) {
        if (!newsletter.isOn()) {
            return messages.get("issue.notSent.off");
        }
        return post.kind() == Kind.PAGE ? messages.get("issue.notSent.page") : messages.get("issue.notSent.public");
    }

    public boolean canBeSent(Post post) {
        return post.kind() == Kind.POST && newsletter.isOn();
    }

    /** Sends a post that has no issue yet, after the delay or once it is public. Returns whether it may be sent at all. */
    public boolean send(long postId, SignedIn who) {
        return writeFor(postId, who, post -> {
            if (!canBeSent(post)
                    || issues.find(postId)
                            .filter(issue -> issue.state() != State.WANTED)
                            .isPresent()) {
                return false;
            }
            issues.want(postId, true);
            if (isPublic(post)) {
                issues.queue(postId, clock.instant().plus(settings.newsletterDelay()));
            }
            return true;
        });
    }

    /** Returns true if that was in time, so that nothing has gone. Otherwise it stops the rest. */
    public boolean cancel(long postId, SignedIn who) {
        return writeFor(postId, who, post -> cancel(postId));
    }

    private boolean cancel(long postId) {
        issues.removeIfUnsent(postId);
        issues.stop(postId);
        return issues.find(postId).isEmpty();
    }

    /** Goes on with an issue that is paused or stopped. Returns false if there is none, or if it cannot go on. */
    public boolean resume(long postId, SignedIn who) {
        return writeFor(postId, who, post -> {
            boolean halted = issues.find(postId)
                    .filter(issue -> issue.state() == State.PAUSED || issue.state() == State.STOPPED)
                    .isPresent();
            if (!halted || !canBeSent(post)) {
                return false;
            }
            if (!isPublic(post)) {
                return issues.waitForPublication(postId);
            }
            issues.queue(postId, clock.instant());
            return true;
        });
    }

    /** The delay runs from the last save, so a post that was scheduled earlier goes out as soon as it falls due. */
    @EventListener
    void on(PublicationEvent.Published published) {
        issues.find(published.postId())
                .filter(issue -> issue.state() == State.WANTED)
                .ifPresent(issue -> {
                    Post post = posts.findById(issue.postId()).orElseThrow();
                    if (canBeSent(post)) {
                        issues.queue(
                                post.id(),
                                issue.withDelay()
                                        ? post.updatedAt().plus(settings.newsletterDelay())
                                        : clock.instant());
                    } else {
                        issues.removeIfUnsent(post.id());
                    }
                });
    }

    /** An author who moves the date ahead during the delay still wants the post sent, at that date. */
    @EventListener
    void on(PublicationEvent.Withdrawn withdrawn) {
        issues.find(withdrawn.postId()).ifPresent(issue -> {
            boolean postponed = issue.state() == State.SENDING
                    && posts.findById(issue.postId()).orElseThrow().status(clock.instant()) == Status.SCHEDULED;
            if (!postponed || !issues.waitForPublication(issue.postId())) {
                cancel(issue.postId());
            }
        });
    }

    @EventListener
    void on(SubscriberLeft left) {
        String postId = left.reference();
        if (postId != null && postId.matches("\\d{1,18}")) {
            issues.countUnsubscribed(Long.parseLong(postId), left.subscriberId());
        }
    }

    private boolean isPublic(Post post) {
        return post.status(clock.instant()) == Status.PUBLISHED;
    }

    private boolean writeFor(long postId, SignedIn who, Predicate<Post> write) {
        return writes.execute(changes -> {
            changes.nothingElse();
            return write.test(posts.managedBy(who, postId));
        });
    }
}
