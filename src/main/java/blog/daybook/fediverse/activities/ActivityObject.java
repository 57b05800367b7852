package blog.daybook.fediverse.activities;

import blog.daybook.text.Text;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;

/**
 * An activity or an object from another server, or just its id. In compacted JSON-LD any value may be a string, an
 * object or a list of them, and this class reads all three alike. What is missing or of a wrong type reads as empty.
 */
public final class ActivityObject {

    public static final int DEEPEST = 32;

    private static final int MOST_TOKENS = 20_000;
    private static final List<String> PREFIXES = List.of("", "as:", ActivityStreams.CONTEXT + "#", "@");
    private static final ActivityObject MISSING = new ActivityObject(MissingNode.getInstance());
    private static final JsonMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST)
                            .maxTokenCount(MOST_TOKENS)
                            .build())
                    // A stranger's names would otherwise stay in a table that all parsers share.
                    .disable(JsonFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
                    .build())
            .build();

    private final JsonNode json;

    private ActivityObject(JsonNode json) {
        this.json = json;
    }

    /** Empty unless the bytes are a JSON object within the limits. */
    public static Optional<ActivityObject> parse(byte[] bytes) {
        try {
            return Optional.of(JSON.readTree(bytes)).filter(JsonNode::isObject).map(ActivityObject::new);
        } catch (JacksonException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** A {@code Link} stands for what it points to. */
    public String id() {
        if (json.isString()) {
            return Text.storable(json.asString());
        }
        String id = text("id");
        return id.isEmpty() ? text("href") : id;
    }

    /** Whether there is nothing here but an id. */
    public boolean isReference() {
        return values("type").isEmpty();
    }

    public boolean is(String... types) {
        return all("type").stream().anyMatch(type -> Stream.of(types).anyMatch(type::isTerm));
    }

    /** Whether it is addressed to everybody. That includes what Mastodon calls "quiet public". */
    public boolean isPublic() {
        return Stream.of("to", "cc").flatMap(name -> all(name).stream()).anyMatch(who -> who.isTerm("Public"));
    }

    public boolean has(String name) {
        return !values(name).isEmpty();
    }

    public ActivityObject first(String name) {
        return all(name).stream().findFirst().orElse(MISSING);
    }

    public List<ActivityObject> all(String name) {
        return values(name).stream().map(ActivityObject::new).toList();
    }

    public List<String> ids(String name) {
        return all(name).stream().map(ActivityObject::id).toList();
    }

    /** A text, or its first language if there is only a map such as {@code contentMap}. */
    public String text(String name) {
        return Stream.concat(values(name).stream(), json.path(name + "Map").valueStream())
                .map(value -> value.isObject() ? value.path("@value") : value)
                .filter(JsonNode::isString)
                .map(value -> Text.storable(value.asString()))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    public Optional<Instant> instant(String name) {
        try {
            return Optional.of(OffsetDateTime.parse(text(name)))
                    .filter(time -> time.getYear() > 0 && time.getYear() < 9999)
                    .map(time -> time.toInstant().truncatedTo(ChronoUnit.MILLIS));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** The address at which people see it. Of several, this prefers the one for a web page. */
    public String url() {
        List<ActivityObject> links = all("url");
        return links.stream()
                .filter(link -> link.text("mediaType").startsWith("text/html"))
                .findFirst()
                .orElse(first("url"))
                .id();
    }

    @Override
    public String toString() {
        return json.toString();
    }

    private boolean isTerm(String term) {
        String id = id();
        return PREFIXES.stream().anyMatch(prefix -> id.equals(prefix + term));
    }

    private List<JsonNode> values(String name) {
        return PREFIXES.stream()
                .map(prefix -> json.path(prefix + name))
                .flatMap(value -> value.isArray() ? value.valueStream() : Stream.of(value))
                .filter(value -> value.isString() || value.isObject())
                .toList();
    }
}
