package blog.daybook.reading;

import blog.daybook.pagecache.Caching;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PublicPosts;
import blog.daybook.posts.PublicTags;
import blog.daybook.posts.Selection;
import blog.daybook.site.Addresses;
import java.io.ByteArrayOutputStream;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
@ConditionalOnWebApplication
class SitemapController {

    private static final String XML = "application/xml;charset=UTF-8";
    private static final int PER_SITEMAP = 50_000;

    private final PublicPosts posts;
    private final PublicTags tags;
    private final Addresses addresses;

    SitemapController(PublicPosts posts, PublicTags tags, Addresses addresses) {
        this.posts = posts;
        this.tags = tags;
        this.addresses = addresses;
    }

    @GetMapping(path = "/robots.txt", produces = "text/plain;charset=UTF-8")
    String robots() {
        Caching.showsCommentsOf(List.of());
        return """
                User-agent: *
                Disallow: %s/admin/
                Disallow: %1$s/posts/*/comments/new

                Sitemap: %s
                """.formatted(addresses.subPath(), addresses.absolute("/sitemap.xml"));
    }

    @GetMapping(path = "/sitemap.xml", produces = XML)
    byte[] whole() throws XMLStreamException {
        if (parts() == 1) {
            return part(1);
        }
        return write(
                "sitemapindex",
                "sitemap",
                IntStream.rangeClosed(1, parts())
                        .mapToObj(part -> new PublicPosts.Address("/sitemap-" + part + ".xml", null))
                        .toList());
    }

    @GetMapping(path = "/sitemap-{number:[1-9][0-9]{0,3}}.xml", produces = XML)
    byte[] part(@PathVariable int number) throws XMLStreamException {
        if (number > parts()) {
            throw new NotFound();
        }
        long from = (number - 1L) * PER_SITEMAP;
        List<PublicPosts.Address> lists = lists();
        List<PublicPosts.Address> entries =
                new ArrayList<>(lists.stream().skip(from).limit(PER_SITEMAP).toList());
        entries.addAll(posts.addresses(Math.max(0, from - lists.size()), PER_SITEMAP - entries.size()));
        return write("urlset", "url", entries);
    }

    private int parts() {
        long total = lists().size() + posts.count(Selection.of(Kind.POST)) + posts.count(Selection.of(Kind.PAGE));
        return (int) ((total + PER_SITEMAP - 1) / PER_SITEMAP);
    }

    private List<PublicPosts.Address> lists() {
        return Stream.concat(
                        Stream.of("/", "/archive/", "/tags/"),
                        tags.all().stream().map(used -> used.tag().path()))
                .map(path -> new PublicPosts.Address(path, null))
                .toList();
    }

    private byte[] write(String root, String element, List<PublicPosts.Address> entries) throws XMLStreamException {
        Caching.showsCommentsOf(List.of());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        XMLStreamWriter xml = XMLOutputFactory.newFactory().createXMLStreamWriter(bytes, "UTF-8");
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeStartElement(root);
        xml.writeDefaultNamespace("http://www.sitemaps.org/schemas/sitemap/0.9");
        for (PublicPosts.Address entry : entries) {
            xml.writeStartElement(element);
            writeText(xml, "loc", addresses.absolute(entry.path()));
            if (entry.updatedAt() != null) {
                writeText(
                        xml,
                        "lastmod",
                        entry.updatedAt().truncatedTo(ChronoUnit.SECONDS).toString());
            }
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.close();
        return bytes.toByteArray();
    }

    private static void writeText(XMLStreamWriter xml, String element, String text) throws XMLStreamException {
        xml.writeStartElement(element);
        xml.writeCharacters(text);
        xml.writeEndElement();
    }
}
