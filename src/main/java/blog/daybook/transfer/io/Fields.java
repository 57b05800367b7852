package blog.daybook.transfer.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** The values of a JSON, YAML or TOML object, read without regard to letter case or to how a value is typed. */
public record Fields(JsonNode node) {

    public static final Fields NONE = new Fields(MissingNode.getInstance());

    private static final Set<String> YES = Set.of("true", "yes", "y", "on", "1");
    private static final Set<String> NO = Set.of("false", "no", "n", "off", "0");

    /** The first of these fields that has a value. */
    public Fields get(String... names) {
        for (String name : names) {
            JsonNode value = node.has(name) ? node.path(name) : ignoringCase(name);
            if (value.isContainer() ? !value.isEmpty() : !value.asString("").isBlank()) {
                return new Fields(value);
            }
        }
        return NONE;
    }

    private JsonNode ignoringCase(String name) {
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            if (field.getKey().equalsIgnoreCase(name)) {
                return field.getValue();
            }
        }
        return MissingNode.getInstance();
    }

    public boolean exists() {
        return !node.isMissingNode();
    }

    public String text(String... names) {
        return get(names).text();
    }

    /** A single value, trimmed; empty for a list or an object. */
    public String text() {
        return verbatim().strip();
    }

    public String verbatim() {
        return node.isValueNode() && !node.isNull() ? node.asString("") : "";
    }

    public boolean isTrue(String... names) {
        return Arrays.stream(names).anyMatch(name -> YES.contains(text(name).toLowerCase(Locale.ROOT)));
    }

    public boolean isFalse(String... names) {
        return Arrays.stream(names).anyMatch(name -> NO.contains(text(name).toLowerCase(Locale.ROOT)));
    }

    /** The members of a list, and of the lists in it. Any other value is a list of one. */
    public List<Fields> members() {
        if (!node.isArray()) {
            return exists() ? List.of(this) : List.of();
        }
        return node.valueStream()
                .flatMap(member -> new Fields(member).members().stream())
                .toList();
    }

    public List<String> texts() {
        return members().stream()
                .map(Fields::text)
                .filter(text -> !text.isEmpty())
                .toList();
    }
}
