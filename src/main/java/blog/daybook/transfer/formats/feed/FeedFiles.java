package blog.daybook.transfer.formats.feed;

import blog.daybook.site.Setting;
import blog.daybook.transfer.io.LooseXml;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.io.XmlElement;
import blog.daybook.transfer.model.Entry;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAddress;
import blog.daybook.transfer.model.OldBlog;
import blog.daybook.transfer.model.OldSite;
import blog.daybook.transfer.model.UnreadableException;
import java.io.IOException;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;

/** Reads the items of one feed, or of several pages of it. An item that stands in two of them is read once. */
final class FeedFiles implements OldBlog {

    private static final Pattern ROOT = Pattern.compile("<(rss|rdf:RDF|(?:\\w+:)?feed)[\\s>]");

    private final List<TextFile> files;
    private final ZoneId zone;
    private final Map<Setting, String> settings = new EnumMap<>(Setting.class);
    private final Set<String> homes = new LinkedHashSet<>();
    private final Map<String, String> redirects = new LinkedHashMap<>();
    private String author = "";

    FeedFiles(List<TextFile> files, ZoneId zone) {
        this.files = files;
        this.zone = zone;
    }

    static Optional<LooseXml.Shape> shapeOf(String opening) {
        return ROOT.matcher(opening)
                .results()
                .findFirst()
                .filter(root -> !opening.substring(0, root.start()).matches("(?is).*(<html|\\{).*"))
                .map(root -> root.group(1).endsWith("feed")
                        ? new LooseXml.Shape(List.of("feed"), "entry", Set.of("author", "app:control"))
                        : new LooseXml.Shape(List.of(root.group(1), "channel"), "item", Set.of()));
    }

    @Override
    public void read(Consumer<Entry> entries, Notes notes) throws IOException {
        Set<String> seen = new HashSet<>();
        for (TextFile file : files) {
            LooseXml.Shape shape = shapeOf(file.opening()).orElseThrow(() -> new UnreadableException("changed"));
            LooseXml.read(file, shape, notes, element -> {
                if (!element.name().equals(shape.record())) {
                    describeBlog(element);
                    return;
                }
                FeedItem item = new FeedItem(element, zone);
                Entry entry = item.entry(author, notes.at(file.name(), element.line(), item.title()));
                if (seen.add(entry.origin().key())) {
                    entries.accept(entry);
                }
            });
        }
    }

    private void describeBlog(XmlElement element) {
        switch (element.name()) {
            case "title" -> settings.putIfAbsent(Setting.TITLE, FeedItem.plainText(element));
            case "description", "subtitle" -> settings.putIfAbsent(Setting.TAGLINE, FeedItem.plainText(element));
            case "language" ->
                settings.putIfAbsent(Setting.LANGUAGE, element.text().strip());
            case "author" -> author = element.text("name");
            case "link", "atom:link" -> noteLink(element);
            default -> {}
        }
    }

    private void noteLink(XmlElement link) {
        String address = FeedItem.addressOf(link);
        OldAddress parts = OldAddress.of(address);
        if (link.attribute("rel").equals("self") && parts.local().length() > 1) {
            redirects.put(parts.local(), link.name().equals("link") ? "/feed.xml" : "/rss.xml");
        } else if (link.attribute("rel").matches("alternate|") && !parts.host().isEmpty()) {
            homes.add(StringUtils.trimTrailingCharacter(address, '/'));
        }
    }

    @Override
    public OldSite site() {
        return new OldSite("RSS or Atom", settings, List.copyOf(homes), redirects, List.of());
    }
}
