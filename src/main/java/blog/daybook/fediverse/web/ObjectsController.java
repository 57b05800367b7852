package blog.daybook.fediverse.web;

import blog.daybook.fediverse.FediverseAddresses;
import blog.daybook.fediverse.activities.ActivityStreams;
import blog.daybook.fediverse.content.Answers;
import blog.daybook.fediverse.content.Documents;
import blog.daybook.fediverse.content.SharedPosts;
import blog.daybook.fediverse.content.Tombstones;
import blog.daybook.platform.NotFound;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

/** Serves articles and answers at their ids. */
@RestController
class ObjectsController {

    private final SharedPosts posts;
    private final Answers answers;
    private final Tombstones tombstones;
    private final ServedDocuments served;
    private final Documents documents;
    private final FediverseAddresses addresses;

    ObjectsController(
            SharedPosts posts,
            Answers answers,
            Tombstones tombstones,
            ServedDocuments served,
            Documents documents,
            FediverseAddresses addresses) {
        this.posts = posts;
        this.answers = answers;
        this.tombstones = tombstones;
        this.served = served;
        this.documents = documents;
        this.addresses = addresses;
    }

    @GetMapping(FediverseAddresses.ROOT + "{kind:posts|comments}/{key:[0-9a-z-]+}")
    ResponseEntity<byte[]> show(@PathVariable String kind, @PathVariable String key, HttpServletRequest request) {
        String name = kind + "/" + key;
        if (tombstones.contains(name)) {
            return ActivityResponses.of(HttpStatus.GONE, ActivityStreams.object("Tombstone", addresses.of(name)));
        }
        ObjectNode object = posts.named(name)
                .map(served::article)
                .or(() -> answers.named(name).flatMap(documents::note))
                .orElseThrow(NotFound::new);
        return ActivityResponses.orItsPage(object, request);
    }
}
