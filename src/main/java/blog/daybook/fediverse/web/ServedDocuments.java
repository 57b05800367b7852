package blog.daybook.fediverse.web;

import blog.daybook.fediverse.FediverseAddresses;
import blog.daybook.fediverse.activities.ActivityStreams;
import blog.daybook.fediverse.actors.BlogKey;
import blog.daybook.fediverse.content.Documents;
import blog.daybook.fediverse.content.Reactions;
import blog.daybook.posts.PostCard;
import blog.daybook.site.Addresses;
import blog.daybook.site.Settings;
import blog.daybook.site.Site;
import blog.daybook.views.Layout;
import org.springframework.stereotype.Component;
import org.springframework.web.util.HtmlUtils;
import tools.jackson.databind.node.ObjectNode;

/** The actor and the articles, as their own addresses and the pages for people both serve them. */
@Component
class ServedDocuments {

    private final Documents documents;
    private final Reactions reactions;
    private final BlogKey key;
    private final FediverseAddresses fediverse;
    private final Addresses addresses;
    private final Layout layout;
    private final Site site;

    ServedDocuments(
            Documents documents,
            Reactions reactions,
            BlogKey key,
            FediverseAddresses fediverse,
            Addresses addresses,
            Layout layout,
            Site site) {
        this.documents = documents;
        this.reactions = reactions;
        this.key = key;
        this.fediverse = fediverse;
        this.addresses = addresses;
        this.layout = layout;
        this.site = site;
    }

    /** It is a Person, because Mastodon marks a Service as a bot. */
    ObjectNode actor() {
        Settings settings = site.settings();
        ObjectNode actor = ActivityStreams.object("Person", fediverse.actor())
                .put("preferredUsername", settings.fediverseHandle())
                .put("name", settings.title())
                .put("summary", HtmlUtils.htmlEscape(settings.tagline(), "UTF-8"))
                .put("url", addresses.absolute("/"))
                .put("inbox", fediverse.of("inbox"))
                .put("outbox", fediverse.of("outbox"))
                .put("followers", fediverse.followers())
                .put("following", fediverse.of("following"))
                .put("manuallyApprovesFollowers", false)
                .put("discoverable", true)
                .set(
                        "icon",
                        Documents.image(addresses.origin()
                                + layout.in(settings.language()).icon()));
        actor.putObject("endpoints").put("sharedInbox", fediverse.of("inbox"));
        actor.putObject("publicKey")
                .put("id", fediverse.keyId())
                .put("owner", fediverse.actor())
                .put("publicKeyPem", key.publicPem());
        return actor;
    }

    ObjectNode article(PostCard post) {
        ObjectNode article = documents.article(post);
        String id = article.path("id").asString();
        Reactions.Counts counts = reactions.of(post.id());
        return article.set("likes", ActivityStreams.collection(id + "#likes", counts.likes()))
                .set("shares", ActivityStreams.collection(id + "#shares", counts.boosts()));
    }
}
