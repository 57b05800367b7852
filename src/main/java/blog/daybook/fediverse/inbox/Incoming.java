package blog.daybook.fediverse.inbox;

import blog.daybook.fediverse.activities.ActivityObject;
import blog.daybook.fediverse.actors.RemoteActor;
import blog.daybook.text.Secrets;
import java.time.Instant;

/**
 * An activity whose signature is right.
 *
 * @param object the activity's object, which has been fetched if a Create or an Update gave only its id
 */
record Incoming(RemoteActor actor, ActivityObject activity, ActivityObject object, Instant signedAt) {

    /** An activity need not have an id. Its text then tells it from others. */
    String key() {
        return activity.id().isEmpty() ? Secrets.sha256(activity.toString()) : activity.id();
    }
}
