package blog.daybook.transfer.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An element with its text or its children. Its name has the usual prefix of its namespace, such as {@code wp:}. */
public record XmlElement(
        String name, Map<String, String> attributes, String text, List<XmlElement> children, long line) {

    public String attribute(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    public List<XmlElement> all(String child) {
        return children.stream().filter(element -> element.name.equals(child)).toList();
    }

    public Optional<XmlElement> first(String child) {
        for (XmlElement element : children) {
            if (element.name.equals(child)) {
                return Optional.of(element);
            }
        }
        return Optional.empty();
    }

    /**
     * The trimmed text of the first child with this name, or empty. Ideographic spaces are kept, because they indent
     * Chinese paragraphs.
     */
    public String text(String child) {
        return first(child).map(element -> element.text.trim()).orElse("");
    }
}
