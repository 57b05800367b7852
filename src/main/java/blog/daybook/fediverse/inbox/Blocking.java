package blog.daybook.fediverse.inbox;

import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.fediverse.actors.Blocks;
import blog.daybook.fediverse.actors.Followers;
import blog.daybook.fediverse.actors.RemoteActors;
import blog.daybook.fediverse.content.Reactions;
import blog.daybook.messages.Checks;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Blocks accounts and domains. Their comments stay, because deleting comments is moderation and can be undone there. */
@Service
public class Blocking {

    private final Blocks blocks;
    private final RemoteActors actors;
    private final Followers followers;
    private final Reactions reactions;
    private final Checks checks;
    private final ContentWriteTemplate writes;

    Blocking(
            Blocks blocks,
            RemoteActors actors,
            Followers followers,
            Reactions reactions,
            Checks checks,
            ContentWriteTemplate writes) {
        this.blocks = blocks;
        this.actors = actors;
        this.followers = followers;
        this.reactions = reactions;
        this.checks = checks;
        this.writes = writes;
    }

    /** Returns the target as it is stored. */
    public String block(String typed) {
        String target = Blocks.targetOf(typed).orElseThrow(() -> checks.refusal("target", "invalid.fediverse.block"));
        writes.executeWithoutResult(changes -> {
            changes.nothingElse();
            blocks.add(target);
            for (long id : actors.idsOf(actor -> Blocks.targetsCovering(actor).contains(target))) {
                followers.remove(id);
                reactions.removeAllBy(id, changes);
            }
        });
        return target;
    }

    @Transactional
    public void unblock(long id) {
        blocks.remove(id);
    }
}
