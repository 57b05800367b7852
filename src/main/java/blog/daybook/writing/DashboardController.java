package blog.daybook.writing;

import blog.daybook.accounts.SignedIn;
import blog.daybook.database.Storage;
import blog.daybook.posts.CommentStatus;
import blog.daybook.posts.Status;
import blog.daybook.posts.comments.ManagedComments;
import blog.daybook.posts.editing.ManagedPosts;
import blog.daybook.site.Site;
import blog.daybook.views.Dates;
import java.time.Instant;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.data.domain.PageRequest;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class DashboardController {

    private static final int MONTHS = 12;
    private static final int RECENT = 6;

    private final ManagedPosts posts;
    private final ManagedComments comments;
    private final Site site;
    private final Dates dates;
    private final Storage storage;

    DashboardController(ManagedPosts posts, ManagedComments comments, Site site, Dates dates, Storage storage) {
        this.posts = posts;
        this.comments = comments;
        this.site = site;
        this.dates = dates;
        this.storage = storage;
    }

    @GetMapping("/admin")
    String withoutSlash() {
        return "redirect:/admin/";
    }

    @GetMapping("/admin/")
    String show(@AuthenticationPrincipal SignedIn me, Model model) {
        Map<Status, Long> counts = new LinkedHashMap<>();
        Stream.of(Status.PUBLISHED, Status.SCHEDULED, Status.DRAFT)
                .forEach(status -> counts.put(status, posts.count(me, ManagedPosts.Filter.of(status))));
        YearMonth first = YearMonth.from(site.today()).minusMonths(MONTHS - 1);
        List<Instant> bounds = IntStream.rangeClosed(0, MONTHS)
                .mapToObj(month -> site.startOf(first.plusMonths(month).atDay(1)))
                .toList();
        model.addAttribute("counts", counts)
                .addAttribute("waiting", comments.count(me, CommentStatus.PENDING))
                .addAttribute(
                        "posts",
                        posts.page(me, new ManagedPosts.Filter(null, null, "", false), PageRequest.ofSize(RECENT))
                                .getContent())
                .addAttribute("postBars", bars(first, posts.countsBetween(me, bounds)))
                .addAttribute("commentBars", bars(first, comments.countsBetween(me, bounds)));
        if (me.isAdmin()) {
            model.addAttribute("storage", storage.report());
        }
        return "desk/dashboard";
    }

    private List<Bar> bars(YearMonth first, List<Long> counts) {
        double highest = Math.max(1, Collections.max(counts));
        return IntStream.range(0, counts.size())
                .mapToObj(index -> new Bar(
                        dates.month(first.plusMonths(index)),
                        dates.monthName(first.plusMonths(index), TextStyle.NARROW_STANDALONE),
                        counts.get(index),
                        Math.round(100 * counts.get(index) / highest) / 100.0))
                .toList();
    }

    /** One month of a chart, with its count as a share of the highest. */
    public record Bar(String month, String initial, long count, double share) {}
}
