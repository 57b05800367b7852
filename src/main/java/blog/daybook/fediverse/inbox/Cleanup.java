package blog.daybook.fediverse.inbox;

import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.fediverse.actors.RemoteActors;
import blog.daybook.fediverse.delivery.FailingInboxes;
import blog.daybook.jobs.RepeatingJobHandler;
import blog.daybook.site.Site;
import java.time.Duration;
import org.springframework.stereotype.Component;

/** Deletes what the blog no longer needs to know about other servers and their accounts. */
@Component
class Cleanup implements RepeatingJobHandler {

    private final ReceivedIds received;
    private final RemoteActors actors;
    private final FailingInboxes failing;
    private final ContentWriteTemplate writes;
    private final Site site;

    Cleanup(ReceivedIds received, RemoteActors actors, FailingInboxes failing, ContentWriteTemplate writes, Site site) {
        this.received = received;
        this.actors = actors;
        this.failing = failing;
        this.writes = writes;
        this.site = site;
    }

    @Override
    public String name() {
        return "fediverse-cleanup";
    }

    @Override
    public Duration interval() {
        return Duration.ofDays(1);
    }

    @Override
    public Duration pollInterval() {
        return Duration.ofHours(1);
    }

    @Override
    public boolean isEnabled() {
        return site.settingsOrLastKnown().fediverse();
    }

    @Override
    public void run() {
        writes.executeWithoutResult(changes -> {
            received.removeOld();
            actors.removeUnused();
            failing.removeUnused();
            changes.nothingElse();
        });
    }
}
