package blog.daybook.reading.feeds;

import blog.daybook.accounts.Author;
import blog.daybook.changes.ChangeLog;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.Kind;
import blog.daybook.posts.queries.PostSelection;
import blog.daybook.posts.queries.PublicAuthors;
import blog.daybook.posts.queries.PublicTags;
import blog.daybook.posts.tags.TagLink;
import com.rometools.rome.io.FeedException;
import java.time.Instant;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
class FeedsController {

    private static final String ATOM = "application/atom+xml;charset=UTF-8";

    private final Feeds feeds;
    private final PublicTags tags;
    private final PublicAuthors authors;
    private final ChangeLog changes;

    FeedsController(Feeds feeds, PublicTags tags, PublicAuthors authors, ChangeLog changes) {
        this.feeds = feeds;
        this.tags = tags;
        this.authors = authors;
        this.changes = changes;
    }

    @GetMapping("/feed.xml")
    ResponseEntity<byte[]> atom() throws FeedException {
        return atomOf(wholeBlog("/feed.xml"));
    }

    @GetMapping("/rss.xml")
    ResponseEntity<byte[]> rss() throws FeedException {
        Feed feed = wholeBlog("/rss.xml");
        return ok(feed, "application/rss+xml;charset=UTF-8").body(XmlFeeds.rss(feed));
    }

    @GetMapping("/feed.json")
    ResponseEntity<JsonFeed> json() {
        Feed feed = wholeBlog("/feed.json");
        return ok(feed, "application/feed+json").body(JsonFeed.of(feed));
    }

    @GetMapping("/tags/{slug}/feed.xml")
    ResponseEntity<byte[]> byTag(@PathVariable String slug) throws FeedException {
        TagLink tag = tags.withSlug(slug).orElseThrow(NotFound::new).tag();
        return atomOf(feeds.ofPosts(PostSelection.tagged(tag.id()), tag.name(), tag.path(), tag.path() + "feed.xml"));
    }

    @GetMapping("/authors/{slug}/feed.xml")
    ResponseEntity<byte[]> byAuthor(@PathVariable String slug) throws FeedException {
        Author author = authors.withSlug(slug).orElseThrow(NotFound::new);
        String page = "/authors/" + author.slug() + "/";
        return atomOf(
                feeds.ofPosts(PostSelection.byAuthor(author.id()), author.displayName(), page, page + "feed.xml"));
    }

    @GetMapping("/comments/feed.xml")
    ResponseEntity<byte[]> comments() throws FeedException {
        return atomOf(feeds.ofComments("/comments/feed.xml"));
    }

    private Feed wholeBlog(String self) {
        return feeds.ofPosts(PostSelection.of(Kind.POST), "", "/", self);
    }

    private ResponseEntity<byte[]> atomOf(Feed feed) throws FeedException {
        return ok(feed, ATOM).body(XmlFeeds.atom(feed));
    }

    /** A feed also changes when an entry leaves it, which only the change log has a time for. */
    private ResponseEntity.BodyBuilder ok(Feed feed, String type) {
        Instant modified =
                changes.lastChangedAt().filter(feed.updated()::isBefore).orElse(feed.updated());
        return ResponseEntity.ok().contentType(MediaType.parseMediaType(type)).lastModified(modified);
    }
}
