package blog.daybook.markup.sanitise;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * Checks audio, video and frames. A frame is kept if it comes from a trusted video host, and otherwise becomes a link.
 */
public final class Players {

    private static final Pattern ADDRESS = Pattern.compile("(?i)(?:https?:)?//([a-z0-9.-]+)(/.*)");

    private final Set<String> hosts;

    public Players(Set<String> hosts) {
        this.hosts = hosts.stream().map(host -> host.toLowerCase(Locale.ROOT)).collect(Collectors.toUnmodifiableSet());
    }

    public boolean allows(String host) {
        return hosts.contains(host.toLowerCase(Locale.ROOT));
    }

    public void check(Element body) {
        for (Element element : body.getAllElements()) {
            switch (element.normalName()) {
                case "iframe" -> checkFrame(element);
                case "audio", "video" -> element.attr("controls", "").attr("preload", "metadata");
                case "source", "track" -> checkSource(element);
                default -> {}
            }
        }
    }

    private static void checkSource(Element source) {
        Element player = requireNonNull(source.parent());
        if (!source.hasAttr("src") || !(player.nameIs("audio") || player.nameIs("video"))) {
            source.replaceWith(new TextNode(""));
        }
    }

    private void checkFrame(Element frame) {
        String source = frame.attr("src");
        Matcher address = ADDRESS.matcher(source);
        if (address.matches() && allows(address.group(1))) {
            frame.empty()
                    .attr("src", "https://" + address.group(1) + address.group(2))
                    .attr(
                            "title",
                            frame.attr("title").isBlank() ? address.group(1) + address.group(2) : frame.attr("title"))
                    .attr("loading", "lazy")
                    .attr("referrerpolicy", "strict-origin-when-cross-origin")
                    .attr("allowfullscreen", "");
        } else if (source.isEmpty()) {
            frame.replaceWith(new TextNode(""));
        } else {
            String label = frame.attr("title").isBlank() ? source : frame.attr("title");
            frame.clearAttributes().empty().tagName("a").attr("href", source).text(label);
        }
    }
}
