package blog.daybook.transfer.formats.markdown.files;

import blog.daybook.transfer.io.Fields;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Merges sets of values that override each other, such as a site's defaults and a post's front matter. */
public final class Layers {

    private Layers() {}

    /** Later layers win, except with a blank value. Objects within them are merged in the same way. */
    public static Fields merge(List<Fields> layers) {
        List<Fields> objects =
                layers.stream().filter(layer -> layer.node().isObject()).toList();
        if (objects.size() <= 1) {
            return objects.stream().findFirst().orElse(Fields.NONE);
        }
        ObjectNode merged = JsonNodeFactory.instance.objectNode();
        objects.forEach(
                layer -> layer.node().properties().forEach(field -> put(merged, field.getKey(), field.getValue())));
        return new Fields(merged);
    }

    public static Fields of(String name, Fields value) {
        return value.exists() ? new Fields(JsonNodeFactory.instance.objectNode().set(name, value.node())) : Fields.NONE;
    }

    public static Fields of(Map<String, String> values) {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        values.forEach(object::put);
        return new Fields(object);
    }

    private static void put(ObjectNode merged, String name, JsonNode value) {
        String known = merged.propertyNames().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElse(name);
        Fields earlier = new Fields(merged.path(known));
        Fields later = new Fields(value);
        if (earlier.exists() && value.isValueNode() && later.text().isEmpty()) {
            return;
        }
        boolean both =
                earlier.node().isObject() && value.isObject() && !Script.isCode(earlier) && !Script.isCode(later);
        merged.set(known, both ? merge(List.of(earlier, later)).node() : value);
    }
}
