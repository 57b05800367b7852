package blog.daybook.transfer.formats.wordpress;

import blog.daybook.site.Setting;
import blog.daybook.transfer.io.LooseXml;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.Entry;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldBlog;
import blog.daybook.transfer.model.OldSite;
import blog.daybook.transfer.model.Reason;
import java.io.IOException;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads a WordPress export, which a large blog has in several files. */
final class WxrFiles implements OldBlog {

    private static final LooseXml.Shape SHAPE = new LooseXml.Shape(
            List.of("rss", "channel"),
            "item",
            Set.of("wp:author", "wp:wp_author", "wp:category", "wp:postmeta", "wp:comment"));

    private final List<TextFile> files;
    private final ZoneId zone;
    private final Channel channel = new Channel();
    private final ItemIndex items = new ItemIndex();

    /**
     * The offset from GMT is fixed once the first post is read, so that both passes over the export give the same
     * dates.
     */
    private Optional<ZoneId> offset = Optional.empty();

    private boolean begun;

    WxrFiles(List<TextFile> files, ZoneId zone) {
        this.files = files;
        this.zone = zone;
    }

    @Override
    public void read(Consumer<Entry> entries, Notes notes) throws IOException {
        for (TextFile file : files) {
            LooseXml.read(file, SHAPE, notes, element -> {
                if (element.name().equals("item")) {
                    Item item = new Item(element);
                    take(item, notes.at(file.name(), element.line(), item.title()), entries);
                } else {
                    channel.add(element);
                }
            });
        }
        if (!channel.field("wp:wxr_version").matches("1\\.[0-2]")) {
            notes.add(Reason.VERSION, files.get(0).name(), channel.field("wp:wxr_version"));
        }
    }

    private void take(Item item, Notes.At notes, Consumer<Entry> entries) {
        if (!begun) {
            offset = offset.or(item::offset);
        }
        switch (item.type()) {
            case "attachment" -> items.addAttachment(item);
            case "wp_block" -> items.addReusable(item);
            case "post", "page" -> {
                if (item.status().equals("trash") || item.status().equals("auto-draft")) {
                    notes.add(Reason.TRASHED, item.status());
                } else {
                    begun = true;
                    entries.accept(new PostItem(item, channel, items, offset.orElse(zone), notes).toEntry());
                }
            }
            default -> notes.add(Reason.NOT_A_POST, item.type());
        }
    }

    @Override
    public OldSite site() {
        Map<String, String> redirects = new LinkedHashMap<>();
        Stream.of(
                        "/feed/",
                        "/feed/rss/",
                        "/feed/rss2/",
                        "/feed/rdf/",
                        "/rss/",
                        "/?feed=rss",
                        "/?feed=rss2",
                        "/?feed=rdf",
                        "/index.php?feed=rss2",
                        "/wp-rss.php",
                        "/wp-rss2.php",
                        "/wp-feed.php")
                .forEach(feed -> redirects.put(feed, "/rss.xml"));
        Stream.of("/feed/atom/", "/atom/", "/?feed=atom", "/wp-atom.php")
                .forEach(feed -> redirects.put(feed, "/feed.xml"));
        Stream.of("/wp-sitemap.xml", "/sitemap_index.xml").forEach(map -> redirects.put(map, "/sitemap.xml"));
        Map<Setting, String> settings = Map.of(
                Setting.TITLE,
                Html.text(channel.field("title")),
                Setting.TAGLINE,
                Html.text(channel.field("description")),
                Setting.LANGUAGE,
                channel.field("language"),
                Setting.TIME_ZONE,
                offset.map(ZoneId::getId).orElse(""));
        return new OldSite("WordPress", settings, channel.homes(), redirects, items.files());
    }
}
