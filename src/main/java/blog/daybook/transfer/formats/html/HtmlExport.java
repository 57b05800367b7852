package blog.daybook.transfer.formats.html;

import blog.daybook.media.store.MediaStore;
import blog.daybook.posts.Status;
import blog.daybook.site.Addresses;
import blog.daybook.site.Site;
import blog.daybook.transfer.exporting.ExportedPosts;
import blog.daybook.transfer.io.Output;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.web.context.WebApplicationContext;

/** Writes what readers see, in the blog's theme and language, as files that any web server can serve. */
@Service
public class HtmlExport {

    private static final List<String> STARTS =
            List.of("/", "/archive/", "/tags/", "/feed.xml", "/rss.xml", "/feed.json", "/sitemap.xml", "/robots.txt");

    private final WebApplicationContext context;
    private final ExportedPosts posts;
    private final MediaStore media;
    private final Addresses addresses;
    private final Site site;

    HtmlExport(WebApplicationContext context, ExportedPosts posts, MediaStore media, Addresses addresses, Site site) {
        this.context = context;
        this.posts = posts;
        this.media = media;
        this.addresses = addresses;
        this.site = site;
    }

    /** Returns the number of posts and pages. */
    public int writeTo(Output output) throws IOException {
        try (PageRenderer pages =
                new PageRenderer(context, addresses.subPath(), site.settings().language())) {
            return write(new SiteCrawler(pages, media, addresses, output));
        }
    }

    private int write(SiteCrawler crawler) throws IOException {
        Map<String, List<String>> oldAddresses = new LinkedHashMap<>();
        posts.forEach(post -> {
            if (post.card().status() == Status.PUBLISHED) {
                oldAddresses.put(post.card().path(), post.oldAddresses());
            }
        });
        for (String path :
                Stream.concat(STARTS.stream(), oldAddresses.keySet().stream()).toList()) {
            crawler.from(path);
        }
        for (Map.Entry<String, List<String>> post : oldAddresses.entrySet()) {
            for (String old : post.getValue()) {
                crawler.forward(old, post.getKey());
            }
        }
        return oldAddresses.size();
    }
}
