package blog.daybook.fediverse.web;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.fediverse.FediverseAddresses;
import blog.daybook.fediverse.activities.ActivityStreams;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.Kind;
import blog.daybook.posts.queries.PostSelection;
import blog.daybook.posts.queries.PublicPosts;
import blog.daybook.site.Addresses;
import blog.daybook.site.Site;
import java.util.stream.Stream;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** WebFinger, which leads from the handle to the actor, and NodeInfo, which says what kind of server this is. */
@RestController
class DiscoveryController {

    private static final String SCHEMA = "http://nodeinfo.diaspora.software/ns/schema/";

    private final FediverseAddresses fediverse;
    private final Addresses addresses;
    private final PublicPosts posts;
    private final Site site;

    DiscoveryController(FediverseAddresses fediverse, Addresses addresses, PublicPosts posts, Site site) {
        this.fediverse = fediverse;
        this.addresses = addresses;
        this.posts = posts;
        this.site = site;
    }

    @GetMapping("/.well-known/webfinger")
    ResponseEntity<byte[]> webFinger(@RequestParam String resource) {
        String account = fediverse.handle().substring(1);
        if (!resource.replaceFirst("(?i)^(acct:)?@?", "").equalsIgnoreCase(account) && !fediverse.isBlog(resource)) {
            throw new NotFound();
        }
        String home = addresses.absolute("/");
        ObjectNode answer = JsonNodeFactory.instance.objectNode().put("subject", "acct:" + account);
        answer.putArray("aliases").add(fediverse.actor()).add(home);
        ArrayNode links = answer.putArray("links");
        addLink(links, "self", fediverse.actor()).put("type", ActivityStreams.MEDIA_TYPE);
        addLink(links, "http://webfinger.net/rel/profile-page", home).put("type", MediaType.TEXT_HTML_VALUE);
        return json("application/jrd+json", answer);
    }

    @GetMapping("/.well-known/nodeinfo")
    ResponseEntity<byte[]> nodeInfoLinks() {
        ObjectNode answer = JsonNodeFactory.instance.objectNode();
        ArrayNode links = answer.putArray("links");
        Stream.of("2.1", "2.0")
                .forEach(version -> addLink(links, SCHEMA + version, fediverse.of("nodeinfo/" + version)));
        return json(MediaType.APPLICATION_JSON_VALUE, answer);
    }

    @GetMapping(FediverseAddresses.ROOT + "nodeinfo/{version:2\\.[01]}")
    ResponseEntity<byte[]> nodeInfo(@PathVariable String version) {
        ObjectNode answer =
                JsonNodeFactory.instance.objectNode().put("version", version).put("openRegistrations", false);
        answer.putObject("software")
                .put("name", "daybook")
                .put("version", requireNonNullElse(getClass().getPackage().getImplementationVersion(), "0.0.0"));
        answer.putArray("protocols").add("activitypub");
        ObjectNode services = answer.putObject("services");
        services.putArray("inbound");
        services.putArray("outbound").add("atom1.0").add("rss2.0");
        answer.putObject("usage")
                .put("localPosts", posts.count(PostSelection.of(Kind.POST)))
                .putObject("users")
                .put("total", 1);
        answer.putObject("metadata")
                .put("nodeName", site.settings().title())
                .put("nodeDescription", site.settings().tagline());
        return json("application/json; profile=\"" + SCHEMA + version + "#\"", answer);
    }

    private static ObjectNode addLink(ArrayNode links, String relation, String target) {
        return links.addObject().put("rel", relation).put("href", target);
    }

    private static ResponseEntity<byte[]> json(String type, ObjectNode answer) {
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(type))
                .cacheControl(CacheControl.noCache())
                .header(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, "*")
                .body(JsonMapper.shared().writeValueAsBytes(answer));
    }
}
