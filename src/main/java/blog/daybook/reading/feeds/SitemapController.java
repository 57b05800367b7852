package blog.daybook.reading.feeds;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.pagecache.Caching;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.queries.PublicPosts;
import blog.daybook.posts.queries.PublicTags;
import blog.daybook.site.Addresses;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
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

    @GetMapping("/sitemap.xml")
    void whole(HttpServletResponse response) throws IOException, XMLStreamException {
        if (parts() == 1) {
            part(1, response);
        } else {
            Stream<Entry> parts =
                    IntStream.rangeClosed(1, parts()).mapToObj(part -> Entry.of("/sitemap-" + part + ".xml"));
            write("sitemapindex", "sitemap", parts, response);
        }
    }

    @GetMapping("/sitemap-{number:[1-9][0-9]{0,3}}.xml")
    void part(@PathVariable int number, HttpServletResponse response) throws IOException, XMLStreamException {
        if (number > parts()) {
            throw new NotFound();
        }
        long from = (number - 1L) * PER_SITEMAP;
        List<String> lists = lists();
        Stream<Entry> ofPosts =
                posts.addresses(Math.max(0, from - lists.size())).map(post -> new Entry(post.path(), post.updatedAt()));
        Stream<Entry> entries = Stream.concat(lists.stream().skip(from).map(Entry::of), ofPosts);
        write("urlset", "url", entries.limit(PER_SITEMAP), response);
    }

    private int parts() {
        long total = lists().size() + posts.countAddresses();
        return (int) ((total + PER_SITEMAP - 1) / PER_SITEMAP);
    }

    private List<String> lists() {
        return Stream.concat(
                        Stream.of("/", "/archive/", "/tags/"),
                        tags.all().stream().map(used -> used.tag().path()))
                .toList();
    }

    private void write(String root, String element, Stream<Entry> entries, HttpServletResponse response)
            throws IOException, XMLStreamException {
        Caching.showsCommentsOf(List.of());
        response.setContentType(XML);
        Writer out = new BufferedWriter(new OutputStreamWriter(response.getOutputStream(), UTF_8));
        XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeStartElement(root);
        xml.writeDefaultNamespace("http://www.sitemaps.org/schemas/sitemap/0.9");
        for (Iterator<Entry> each = entries.iterator(); each.hasNext(); ) {
            Entry entry = each.next();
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
        out.flush();
    }

    private static void writeText(XMLStreamWriter xml, String element, String text) throws XMLStreamException {
        xml.writeStartElement(element);
        xml.writeCharacters(text);
        xml.writeEndElement();
    }

    private record Entry(String path, @Nullable Instant updatedAt) {

        static Entry of(String path) {
            return new Entry(path, null);
        }
    }
}
