package blog.daybook.reading.lists;

import blog.daybook.messages.Messages;
import blog.daybook.pagecache.Caching;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.queries.PostSelection;
import blog.daybook.posts.queries.PublicPosts;
import blog.daybook.reading.PostView;
import blog.daybook.reading.PostViews;
import blog.daybook.reading.SharedFragments;
import blog.daybook.reading.Sidebar;
import blog.daybook.site.Addresses;
import blog.daybook.site.Look;
import blog.daybook.site.Settings;
import blog.daybook.site.Site;
import blog.daybook.views.Head;
import blog.daybook.views.Link;
import blog.daybook.views.Paging;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Builds the pages that list posts. */
@Component
class ListPages {

    private static final int LONGEST_REMEMBERED_TEASER = 2000;

    private final PublicPosts posts;
    private final PostViews views;
    private final Sidebar sidebar;
    private final SharedFragments fragments;
    private final Site site;
    private final Addresses addresses;
    private final Messages messages;

    ListPages(
            PublicPosts posts,
            PostViews views,
            Sidebar sidebar,
            SharedFragments fragments,
            Site site,
            Addresses addresses,
            Messages messages) {
        this.posts = posts;
        this.views = views;
        this.sidebar = sidebar;
        this.fragments = fragments;
        this.site = site;
        this.addresses = addresses;
        this.messages = messages;
    }

    ModelAndView page(Listing listing, int number) {
        Page<PostCard> page = posts.page(
                listing.selection(), Paging.requested(number, site.settings().postsPerPage()));
        Caching.showsCommentsOf(page.map(PostCard::id).toList());
        if (page.isEmpty() && listing.month() != null) {
            Caching.notWorthKeeping();
        }
        YearMonth month = listing.month() != null ? listing.month() : YearMonth.from(site.today());
        List<PostView> shown = views.of(page.getContent());
        return new ModelAndView("list")
                .addObject("paging", Paging.of(page, addresses.local(listing.path())))
                .addObject("head", head(listing, page))
                .addObject(
                        "heading",
                        new Heading(listing.kind(), listing.title(), listing.text(), page.getTotalElements()))
                .addObject("posts", shown)
                .addObject(
                        "cards",
                        IntStream.range(0, shown.size())
                                .mapToObj(index -> card(shown.get(index), index == 0))
                                .toList())
                .addObject("sidebar", sidebar.showing(month));
    }

    /** A post stands in many lists. Its card is remembered by everything that it shows, so it is never out of date. */
    private String card(PostView post, boolean first) {
        Map<String, Object> model = Map.of("post", post, "first", first, "coverSizes", coverSizes(first));
        return post.teaser().length() > LONGEST_REMEMBERED_TEASER
                ? fragments.render("fragments/card", model)
                : fragments.html("fragments/card", model, () -> model);
    }

    /** How wide the look's style sheet shows a card's cover. */
    private String coverSizes(boolean first) {
        if (site.settings().look() != Look.MAGAZINE) {
            return "(max-width: 46rem) 24vw, 11rem";
        }
        return first ? "(max-width: 60rem) 92vw, 48rem" : "(max-width: 40rem) 92vw, (max-width: 60rem) 45vw, 23rem";
    }

    /** An empty archive answers, but asks not to be indexed. */
    private Head head(Listing listing, Page<PostCard> page) {
        Settings settings = site.settings();
        int number = page.getNumber() + 1;
        boolean home = listing.title().isEmpty();
        String title = number == 1
                ? listing.title()
                : messages.get("list.numbered", home ? settings.title() : listing.title(), number);
        String described = home
                ? messages.get("list.describeHome", settings.title())
                : messages.get("list.describe", settings.title(), listing.title());
        Head head = Head.of(
                title,
                listing.text().isEmpty() ? described : listing.text(),
                page.isEmpty() && !home ? "" : Paging.urlOf(addresses.absolute(listing.path()), number));
        return listing.hasFeed()
                ? head.withFeed(new Link(listing.title(), addresses.absolute(listing.path() + "feed.xml")))
                : head;
    }

    /**
     * One list.
     *
     * @param kind {@code home}, {@code archive}, {@code tag} or {@code author}
     * @param month what the calendar shows; null for the present month
     */
    record Listing(
            String kind,
            PostSelection selection,
            String path,
            String title,
            String text,
            @Nullable YearMonth month) {

        boolean hasFeed() {
            return kind.equals("tag") || kind.equals("author");
        }
    }

    public record Heading(String kind, String title, String text, long count) {}
}
