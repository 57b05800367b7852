package blog.daybook.fediverse.activities;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The constants of the vocabulary, and the frame of each document that the blog writes. */
public final class ActivityStreams {

    public static final String CONTEXT = "https://www.w3.org/ns/activitystreams";
    public static final String PUBLIC = CONTEXT + "#Public";
    public static final String MEDIA_TYPE = "application/activity+json";

    private ActivityStreams() {}

    public static ObjectNode object(String type, String id) {
        return JsonNodeFactory.instance.objectNode().put("id", id).put("type", type);
    }

    public static ObjectNode collection(String id, long size) {
        return object("OrderedCollection", id).put("totalItems", size);
    }

    /** The object as a whole document, with the context that defines every term that the blog uses. */
    public static byte[] document(ObjectNode object) {
        ObjectNode document = JsonNodeFactory.instance.objectNode();
        document.putArray("@context")
                .add(CONTEXT)
                .add("https://w3id.org/security/v1")
                .addObject()
                .put("Hashtag", "as:Hashtag")
                .put("manuallyApprovesFollowers", "as:manuallyApprovesFollowers")
                .put("discoverable", "http://joinmastodon.org/ns#discoverable");
        return JsonMapper.shared().writeValueAsBytes(document.setAll(object));
    }

    public static String time(Instant instant) {
        return instant.truncatedTo(ChronoUnit.MILLIS).toString();
    }
}
