package blog.daybook.fediverse.delivery;

import blog.daybook.fediverse.FediverseAddresses;
import blog.daybook.fediverse.activities.ActivityStreams;
import blog.daybook.fediverse.content.Answers;
import blog.daybook.fediverse.content.Documents;
import blog.daybook.fediverse.content.SharedPosts;
import blog.daybook.fediverse.content.Tombstones;
import blog.daybook.posts.PostCard;
import blog.daybook.text.Secrets;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Optional;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** Writes a waiting activity from the blog as it is now. */
@Component
class OutgoingDocuments {

    /** A post is written once for its thousands of deliveries. */
    private final Cache<Written, byte[]> articles = Caffeine.newBuilder()
            .maximumSize(8)
            .expireAfterWrite(Duration.ofMinutes(1))
            .executor(Runnable::run)
            .build();

    private final SharedPosts posts;
    private final Answers answers;
    private final Tombstones tombstones;
    private final Documents documents;
    private final FediverseAddresses addresses;

    OutgoingDocuments(
            SharedPosts posts,
            Answers answers,
            Tombstones tombstones,
            Documents documents,
            FediverseAddresses addresses) {
        this.posts = posts;
        this.answers = answers;
        this.tombstones = tombstones;
        this.documents = documents;
        this.addresses = addresses;
    }

    /** Empty if what the activity would bring is no longer public. */
    Optional<byte[]> of(Outgoing activity) {
        return switch (activity.type()) {
            case ACCEPT -> Optional.of(ActivityStreams.document(accept(activity)));
            case DELETE -> Optional.of(ActivityStreams.document(delete(activity)));
            case CREATE_ARTICLE, UPDATE_ARTICLE ->
                posts.named(activity.object())
                        .map(post ->
                                articles.get(new Written(activity, post.version()), key -> article(activity, post)));
            case CREATE_NOTE ->
                answers.named(activity.object())
                        .filter(answer -> !tombstones.contains(answer.name()))
                        .flatMap(documents::note)
                        .map(note -> ActivityStreams.document(documents.activity("Create", "create", note)));
        };
    }

    /** The Follow is repeated in full, because some servers do not remember its id. */
    private ObjectNode accept(Outgoing activity) {
        String unique = Secrets.sha256(activity.toString()).substring(0, 20);
        ObjectNode follow = ActivityStreams.object("Follow", activity.object())
                .put("actor", activity.addressee())
                .put("object", addresses.actor());
        if (activity.object().isEmpty()) {
            follow.remove("id");
        }
        ObjectNode accept = ActivityStreams.object("Accept", addresses.actor() + "#accept-" + unique)
                .put("actor", addresses.actor())
                .set("object", follow);
        accept.putArray("to").add(activity.addressee());
        return accept;
    }

    private ObjectNode delete(Outgoing activity) {
        String id = addresses.of(activity.object());
        ObjectNode delete = ActivityStreams.object("Delete", id + "#delete")
                .put("actor", addresses.actor())
                .set("object", ActivityStreams.object("Tombstone", id));
        delete.putArray("to").add(ActivityStreams.PUBLIC);
        delete.putArray("cc").add(activity.addressee().isEmpty() ? addresses.followers() : activity.addressee());
        return delete;
    }

    /** Mastodon ignores an Update without {@code updated}, and marks a new post that has it as edited. */
    private byte[] article(Outgoing activity, PostCard post) {
        ObjectNode article = documents.article(post);
        if (activity.type() == Outgoing.Type.UPDATE_ARTICLE) {
            article.put("updated", ActivityStreams.time(post.updatedAt()));
            return ActivityStreams.document(documents.activity("Update", "update-" + activity.version(), article));
        }
        if (post.version() == activity.version()) {
            article.remove("updated");
        }
        return ActivityStreams.document(documents.activity("Create", "create", article));
    }

    private record Written(Outgoing activity, int postVersion) {}
}
