package blog.daybook.reading.lists;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.messages.InvalidInput;
import blog.daybook.messages.Messages;
import blog.daybook.pagecache.Caching;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostCard;
import blog.daybook.reading.Sidebar;
import blog.daybook.search.Search;
import blog.daybook.site.Addresses;
import blog.daybook.text.Text;
import blog.daybook.views.Dates;
import blog.daybook.views.Head;
import blog.daybook.views.Link;
import blog.daybook.views.Paging;
import java.net.URLEncoder;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.HtmlUtils;

@Controller
class SearchController {

    private static final String VIEW = "search";
    private static final int PER_PAGE = 10;

    private final Search search;
    private final Sidebar sidebar;
    private final Addresses addresses;
    private final Dates dates;
    private final Messages messages;

    SearchController(Search search, Sidebar sidebar, Addresses addresses, Dates dates, Messages messages) {
        this.search = search;
        this.sidebar = sidebar;
        this.addresses = addresses;
        this.dates = dates;
        this.messages = messages;
    }

    @GetMapping("/search")
    ModelAndView show(@RequestParam(defaultValue = "") String q, @RequestParam(defaultValue = "1") int page) {
        String query = Text.line(q);
        Caching.notWorthKeeping();
        ModelAndView view;
        try {
            view = query.isEmpty() ? new ModelAndView(VIEW) : results(query, page);
        } catch (InvalidInput e) {
            view = new ModelAndView(VIEW, Map.of("errors", e.errors()), HttpStatus.UNPROCESSABLE_CONTENT);
        }
        String title = query.isEmpty()
                ? messages.get("layout.search")
                : Text.cut(query, 60) + " · " + messages.get("layout.search");
        return view.addObject("head", Head.unindexed(title))
                .addObject("query", query)
                .addObject("here", "/search?q=" + URLEncoder.encode(Text.cut(query, Search.MAX_QUERY_LENGTH), UTF_8))
                .addObject("sidebar", sidebar.thisMonth());
    }

    private ModelAndView results(String query, int page) {
        Search.Results results = search.find(query, Paging.requested(page, PER_PAGE));
        return new ModelAndView(VIEW)
                .addObject("paging", Paging.of(results.hits(), urlOf(query)))
                .addObject("count", results.hits().getTotalElements())
                .addObject("hits", results.hits().map(this::view).toList())
                .addObject("incomplete", results.incomplete())
                .addObject(
                        "suggestion",
                        results.suggestion().isEmpty()
                                ? null
                                : new Link(results.suggestion(), urlOf(results.suggestion())));
    }

    private HitView view(Search.Hit hit) {
        PostCard post = hit.post();
        String title = hit.title().isEmpty() ? HtmlUtils.htmlEscape(messages.get("post.untitled")) : hit.title();
        return new HitView(
                addresses.local(post.path()),
                title,
                hit.snippet(),
                post.kind() == Kind.PAGE ? "" : dates.day(post.date()));
    }

    private String urlOf(String query) {
        return addresses.local("/search") + "?q=" + URLEncoder.encode(query, UTF_8);
    }

    /** The title and the snippet are HTML. A page has no date. */
    public record HitView(String url, String title, String snippet, String date) {}
}
