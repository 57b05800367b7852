package blog.daybook.markup.embeds;

import blog.daybook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * Turns double brackets into the elements that {@link Expansion} fills. Authors cannot forge these, because the
 * sanitiser removes data attributes.
 */
public final class Placeholders {

    private static final int DEFAULT_RECENT = 5;
    private static final int MAX_RECENT = 50;
    private static final String QUOTE = "[\"'“”‘’]?";

    /** Does not match {@code x[[1]]} or {@code [[ -f x ]]}, which occur in code that was pasted as prose. */
    private static final Pattern BRACKETS = Pattern.compile("(?<![\\w\\])])\\[\\[(?:"
            + "include\\s+ref\\s*=\\s*" + QUOTE + "/?(?<slug>[\\p{L}\\p{N}\\p{M}_-]{1,200})/?" + QUOTE + "\\s*"
            + "|(?<recent>recent_posts)(?:\\s+max_number\\s*=\\s*" + QUOTE + "(?<count>\\d{1,9})" + QUOTE + ")?\\s*"
            + "|(?!\\s)(?<title>[^\\[\\]|]{1,300}+)(?:\\|(?<label>[^\\[\\]]{1,300}+))?"
            + ")]]");

    private static final Set<String> LITERAL = Set.of("pre", "code", "kbd", "samp", "a");
    private static final Set<String> HOLD_BLOCKS =
            Set.of("body", "div", "li", "td", "dd", "blockquote", "details", "section", "figure");

    private Placeholders() {}

    public static void insert(Element parent) {
        List<Node> children = new ArrayList<>();
        boolean changed = false;
        for (Node child : parent.childNodes()) {
            List<Node> parts = List.of(child);
            if (child instanceof TextNode text && text.getWholeText().contains("[[")) {
                parts = split(text.getWholeText(), mayHoldBlocks(parent));
                changed = true;
            } else if (child instanceof Element element && !LITERAL.contains(element.normalName())) {
                insert(element);
            }
            children.addAll(parts);
        }
        if (changed) {
            parent.empty().appendChildren(children);
            if (parent.nameIs("p") && children.stream().anyMatch(child -> child.nameIs("div"))) {
                parent.tagName("div");
            }
        }
    }

    private static boolean mayHoldBlocks(Element parent) {
        return parent.nameIs("p") || HOLD_BLOCKS.contains(parent.normalName());
    }

    private static List<Node> split(String text, boolean blocksAllowed) {
        List<Node> parts = new ArrayList<>();
        int done = 0;
        for (Matcher found = BRACKETS.matcher(text); found.find(); ) {
            Element placeholder = placeholderFor(found);
            if (placeholder != null && (blocksAllowed || placeholder.nameIs("a"))) {
                parts.add(new TextNode(text.substring(done, found.start())));
                parts.add(placeholder);
                done = found.end();
            }
        }
        parts.add(new TextNode(text.substring(done)));
        return parts;
    }

    private static @Nullable Element placeholderFor(Matcher found) {
        if (found.group("slug") != null) {
            return new Element("div").attr("data-include", Text.key(found.group("slug")));
        }
        if (found.group("recent") != null) {
            int count = found.group("count") == null ? DEFAULT_RECENT : Integer.parseInt(found.group("count"));
            return new Element("div").attr("data-recent", String.valueOf(Math.min(count, MAX_RECENT)));
        }
        String title = Text.line(found.group("title"));
        String label = Text.line(found.group("label"));
        return title.codePoints().noneMatch(Character::isLetter) && label.isEmpty()
                ? null
                : new Element("a").attr("data-post", title).text(label.isEmpty() ? title : label);
    }
}
