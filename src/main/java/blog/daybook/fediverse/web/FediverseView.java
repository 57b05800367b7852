package blog.daybook.fediverse.web;

import blog.daybook.fediverse.FediverseAddresses;
import blog.daybook.fediverse.content.Reactions;
import blog.daybook.fediverse.content.SharedPosts;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What readers' templates can ask about the fediverse. */
@Component
public class FediverseView {

    private final FediverseAddresses addresses;
    private final SharedPosts posts;
    private final Reactions reactions;

    FediverseView(FediverseAddresses addresses, SharedPosts posts, Reactions reactions) {
        this.addresses = addresses;
        this.posts = posts;
        this.reactions = reactions;
    }

    public String handle() {
        return addresses.handle();
    }

    public String actorId() {
        return addresses.actor();
    }

    /** Null for a post that is not in the fediverse. */
    public @Nullable String articleId(long postId) {
        return posts.withId(postId).map(posts::nameOf).map(addresses::of).orElse(null);
    }

    public Reactions.Counts reactions(long postId) {
        return reactions.of(postId);
    }
}
