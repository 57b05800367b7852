package blog.daybook.fediverse.web;

import blog.daybook.fediverse.FediverseAddresses;
import blog.daybook.fediverse.activities.ActivityStreams;
import blog.daybook.fediverse.actors.Followers;
import blog.daybook.fediverse.content.Documents;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.queries.PostSelection;
import blog.daybook.posts.queries.PublicPosts;
import blog.daybook.views.Paging;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The blog as an actor, and its collections. All can be read unsigned, or no server could check our signatures. */
@RestController
@RequestMapping(FediverseAddresses.ROOT)
class ActorController {

    private static final int PER_PAGE = 10;

    private final ServedDocuments served;
    private final Documents documents;
    private final PublicPosts posts;
    private final Followers followers;
    private final FediverseAddresses addresses;

    ActorController(
            ServedDocuments served,
            Documents documents,
            PublicPosts posts,
            Followers followers,
            FediverseAddresses addresses) {
        this.served = served;
        this.documents = documents;
        this.posts = posts;
        this.followers = followers;
        this.addresses = addresses;
    }

    @GetMapping("actor")
    ResponseEntity<byte[]> actor(HttpServletRequest request) {
        return ActivityResponses.orItsPage(served.actor(), request);
    }

    /** Who they are is for the admins only. */
    @GetMapping("followers")
    ResponseEntity<byte[]> followers() {
        return ActivityResponses.of(ActivityStreams.collection(addresses.followers(), followers.count()));
    }

    @GetMapping("{name:following|inbox}")
    ResponseEntity<byte[]> empty(@PathVariable String name) {
        ObjectNode collection = ActivityStreams.collection(addresses.of(name), 0);
        collection.putArray("orderedItems");
        return ActivityResponses.of(collection);
    }

    @GetMapping("outbox")
    ResponseEntity<byte[]> outbox(@RequestParam(required = false) @Nullable Integer page) {
        PostSelection all = PostSelection.of(Kind.POST);
        return ActivityResponses.of(
                page == null
                        ? ActivityStreams.collection(addresses.of("outbox"), posts.count(all))
                                .put("first", pageId(1))
                        : outboxPage(page, posts.page(all, Paging.requested(page, PER_PAGE))));
    }

    private ObjectNode outboxPage(int number, Page<PostCard> cards) {
        ObjectNode page =
                ActivityStreams.object("OrderedCollectionPage", pageId(number)).put("partOf", addresses.of("outbox"));
        if (cards.hasPrevious()) {
            page.put("prev", pageId(number - 1));
        }
        if (cards.hasNext()) {
            page.put("next", pageId(number + 1));
        }
        ArrayNode items = page.putArray("orderedItems");
        cards.forEach(post -> items.add(documents.activity("Create", "create", documents.article(post))));
        return page;
    }

    private String pageId(int number) {
        return addresses.of("outbox?page=" + number);
    }
}
