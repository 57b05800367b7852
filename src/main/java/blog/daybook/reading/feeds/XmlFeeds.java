package blog.daybook.reading.feeds;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.rometools.rome.feed.WireFeed;
import com.rometools.rome.feed.atom.Category;
import com.rometools.rome.feed.atom.Content;
import com.rometools.rome.feed.atom.Entry;
import com.rometools.rome.feed.atom.Link;
import com.rometools.rome.feed.atom.Person;
import com.rometools.rome.feed.module.DCModuleImpl;
import com.rometools.rome.feed.rss.Channel;
import com.rometools.rome.feed.rss.Description;
import com.rometools.rome.feed.rss.Guid;
import com.rometools.rome.feed.rss.Item;
import com.rometools.rome.io.FeedException;
import com.rometools.rome.io.WireFeedOutput;
import java.util.Date;
import java.util.List;
import org.jdom2.Element;
import org.jdom2.output.XMLOutputter;

/** Writes a feed as Atom or as RSS 2.0. */
final class XmlFeeds {

    private XmlFeeds() {}

    static byte[] atom(Feed feed) throws FeedException {
        var atom = new com.rometools.rome.feed.atom.Feed("atom_1.0");
        atom.setId(feed.id());
        atom.setTitleEx(content(Content.TEXT, feed.title()));
        atom.setSubtitle(content(Content.TEXT, feed.description()));
        atom.setUpdated(Date.from(feed.updated()));
        atom.setAlternateLinks(List.of(link("alternate", feed.page())));
        atom.setOtherLinks(List.of(link("self", feed.self())));
        atom.setEntries(feed.entries().stream().map(XmlFeeds::entry).toList());
        return write(atom);
    }

    private static Entry entry(Feed.Entry source) {
        Person author = new Person();
        author.setName(xml(source.author()));
        Entry entry = new Entry();
        entry.setId(source.id());
        entry.setTitleEx(content(Content.TEXT, source.title()));
        entry.setAlternateLinks(List.of(link("alternate", source.url())));
        entry.setAuthors(List.of(author));
        entry.setPublished(Date.from(source.published()));
        entry.setUpdated(Date.from(source.updated()));
        entry.setSummary(source.summary().isEmpty() ? null : content(Content.TEXT, source.summary()));
        entry.setContents(List.of(content(Content.HTML, source.html())));
        for (String tag : source.tags()) {
            Category category = new Category();
            category.setTerm(xml(tag));
            entry.getCategories().add(category);
        }
        return entry;
    }

    private static Content content(String type, String value) {
        Content content = new Content();
        content.setType(type);
        content.setValue(xml(value));
        return content;
    }

    private static Link link(String relation, String url) {
        Link link = new Link();
        link.setRel(relation);
        link.setHref(url);
        return link;
    }

    static byte[] rss(Feed feed) throws FeedException {
        Channel channel = new Channel("rss_2.0");
        channel.setTitle(xml(feed.title()));
        channel.setDescription(xml(feed.description()));
        channel.setLink(feed.page());
        channel.setLanguage(feed.language());
        channel.setLastBuildDate(Date.from(feed.updated()));
        channel.getForeignMarkup()
                .add(new Element("link", "atom", "http://www.w3.org/2005/Atom")
                        .setAttribute("rel", "self")
                        .setAttribute("href", feed.self()));
        channel.setItems(feed.entries().stream().map(XmlFeeds::item).toList());
        return write(channel);
    }

    private static Item item(Feed.Entry source) {
        Guid guid = new Guid();
        guid.setValue(source.id());
        guid.setPermaLink(false);
        Description description = new Description();
        description.setValue(xml(source.html()));
        DCModuleImpl byline = new DCModuleImpl();
        byline.setCreator(xml(source.author()));
        Item item = new Item();
        item.setGuid(guid);
        item.setTitle(xml(source.title()));
        item.setLink(source.url());
        item.setDescription(description);
        item.setPubDate(Date.from(source.published()));
        item.getModules().add(byline);
        for (String tag : source.tags()) {
            var category = new com.rometools.rome.feed.rss.Category();
            category.setValue(xml(tag));
            item.getCategories().add(category);
        }
        return item;
    }

    /** Not pretty-printed, which would fold the white space in code. */
    private static byte[] write(WireFeed feed) throws FeedException {
        feed.setEncoding("UTF-8");
        return new XMLOutputter()
                .outputString(new WireFeedOutput().outputJDom(feed))
                .getBytes(UTF_8);
    }

    private static String xml(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (!isXml(text.charAt(index))) {
                return text.chars()
                        .filter(XmlFeeds::isXml)
                        .collect(StringBuilder::new, (kept, each) -> kept.append((char) each), StringBuilder::append)
                        .toString();
            }
        }
        return text;
    }

    private static boolean isXml(int character) {
        return character >= ' ' ? character < 0xFFFE : character == '\n' || character == '\t' || character == '\r';
    }
}
