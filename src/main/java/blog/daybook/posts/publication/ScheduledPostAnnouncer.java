package blog.daybook.posts.publication;

import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.jobs.JobHandler;
import blog.daybook.jobs.JobKind;
import org.springframework.stereotype.Component;

/** Announces a scheduled post when it falls due. Readers see the post from that moment, with or without this job. */
@Component
class ScheduledPostAnnouncer implements JobHandler<Long> {

    private final Publications publications;
    private final ContentWriteTemplate writes;

    ScheduledPostAnnouncer(Publications publications, ContentWriteTemplate writes) {
        this.publications = publications;
        this.writes = writes;
    }

    @Override
    public JobKind<Long> kind() {
        return Publications.JOB;
    }

    @Override
    public void run(Long postId) {
        writes.executeWithoutResult(changes -> {
            publications.announceIfStillScheduled(postId);
            changes.nothingElse();
        });
    }
}
