package blog.daybook.reading.feeds;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** A feed as JSON Feed 1.1. */
record JsonFeed(
        String version,
        String title,
        String description,
        String language,
        String homePageUrl,
        String feedUrl,
        List<Item> items) {

    static JsonFeed of(Feed feed) {
        return new JsonFeed(
                "https://jsonfeed.org/version/1.1",
                feed.title(),
                feed.description(),
                feed.language(),
                feed.page(),
                feed.self(),
                feed.entries().stream().map(Item::of).toList());
    }

    record Item(
            String id,
            String url,
            String title,
            String contentHtml,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) String summary,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) String image,
            Instant datePublished,
            Instant dateModified,
            List<Map<String, String>> authors,
            List<String> tags) {

        static Item of(Feed.Entry entry) {
            return new Item(
                    entry.id(),
                    entry.url(),
                    entry.title(),
                    entry.html(),
                    entry.summary(),
                    entry.image(),
                    entry.published(),
                    entry.updated(),
                    List.of(Map.of("name", entry.author())),
                    entry.tags());
        }
    }
}
