package blog.daybook.reading.lists;

import blog.daybook.changes.Change.Subject;
import blog.daybook.pagecache.Caching;
import blog.daybook.platform.Requests;
import blog.daybook.posts.queries.PostSelection;
import blog.daybook.posts.redirects.RedirectedParameters;
import blog.daybook.reading.RedirectResponses;
import blog.daybook.reading.lists.ListPages.Listing;
import blog.daybook.site.Site;
import jakarta.servlet.http.HttpServletRequest;
import java.util.function.Predicate;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class HomeController {

    private final ListPages pages;
    private final RedirectResponses oldAddresses;
    private final RedirectedParameters redirected;
    private final Site site;

    HomeController(ListPages pages, RedirectResponses oldAddresses, RedirectedParameters redirected, Site site) {
        this.redirected = redirected;
        this.pages = pages;
        this.oldAddresses = oldAddresses;
        this.site = site;
    }

    /** Old blogs had addresses such as {@code /?p=123}, which arrive here. */
    @GetMapping({"/", "/posts", "/posts/"})
    ModelAndView index(@RequestParam(defaultValue = "1") int page, HttpServletRequest request) {
        Caching.readsParameters(parametersThatMayRedirect(request));
        return oldAddresses
                .byQuery(request)
                .map(oldAddresses::redirect)
                .orElseGet(() -> pages.page(
                        new Listing(
                                "home",
                                PostSelection.front(),
                                "/",
                                "",
                                site.settings().tagline(),
                                null),
                        page));
    }

    /** They are looked up only for a request that has a query, and until then the cache takes any name for one. */
    private Predicate<String> parametersThatMayRedirect(HttpServletRequest request) {
        boolean known =
                request.getQueryString() != null && Requests.path(request).equals("/");
        if (known) {
            Caching.dependsOn(Subject.REDIRECTS);
        }
        return known ? redirected.names()::contains : name -> !name.startsWith("utm_");
    }
}
