package blog.daybook.admin.dashboard;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.CommentStatus;
import blog.daybook.posts.Kind;
import blog.daybook.posts.Status;
import blog.daybook.posts.comments.ManagedComments;
import blog.daybook.posts.editing.ManagedPosts;
import blog.daybook.site.FirstRun.Step;
import blog.daybook.site.Site;
import blog.daybook.views.Dates;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.data.domain.PageRequest;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class DashboardController {

    private static final int MONTHS = 12;
    private static final int RECENT = 6;

    private final ManagedPosts posts;
    private final ManagedComments comments;
    private final Site site;
    private final Dates dates;
    private final NextSteps nextSteps;
    private final WelcomePage welcome;
    private final SystemWarnings warnings;
    private final List<DashboardPanel> panels;

    DashboardController(
            ManagedPosts posts,
            ManagedComments comments,
            Site site,
            Dates dates,
            NextSteps nextSteps,
            WelcomePage welcome,
            SystemWarnings warnings,
            List<DashboardPanel> panels) {
        this.posts = posts;
        this.comments = comments;
        this.site = site;
        this.dates = dates;
        this.nextSteps = nextSteps;
        this.welcome = welcome;
        this.warnings = warnings;
        this.panels = panels;
    }

    @GetMapping("/admin")
    String withoutSlash() {
        return "redirect:/admin/";
    }

    /** The welcome page stands in the dashboard's place, so that nothing that asks for this address is redirected. */
    @GetMapping("/admin/")
    ModelAndView show(@AuthenticationPrincipal SignedIn me, HttpServletRequest request, Locale locale) {
        List<Step> steps = nextSteps.of(me);
        if (steps.contains(Step.WELCOME) && !isScript(request)) {
            return welcome.blank(me, locale);
        }
        Map<Status, Long> counts = new LinkedHashMap<>();
        Stream.of(Status.PUBLISHED, Status.SCHEDULED, Status.DRAFT)
                .forEach(status -> counts.put(status, posts.count(me, ManagedPosts.Filter.of(status, Kind.POST))));
        return new ModelAndView("desk/dashboard")
                .addObject(
                        "steps",
                        steps.stream().filter(step -> step != Step.WELCOME).toList())
                .addObject("warnings", me.isAdmin() ? urgentWarnings(request) : List.of())
                .addObject("counts", counts)
                .addObject("waiting", comments.count(me, CommentStatus.PENDING))
                .addObject(
                        "posts",
                        posts.page(me, ManagedPosts.Filter.of(null, null), PageRequest.ofSize(RECENT))
                                .getContent())
                .addObject(
                        "panels",
                        panels.stream()
                                .flatMap(panel -> panel.shownTo(me).stream())
                                .toList())
                .addObject("charts", charts(me));
    }

    /** A browser asks for HTML by name, and a script that sends a password takes whatever comes. */
    private static boolean isScript(HttpServletRequest request) {
        String accepted = requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT), "");
        return request.getHeader(HttpHeaders.AUTHORIZATION) != null && !accepted.contains(MediaType.TEXT_HTML_VALUE);
    }

    private List<SystemWarnings.Warning> urgentWarnings(HttpServletRequest request) {
        return warnings.find(request).stream()
                .filter(warning -> warning.cause() != SystemWarnings.Cause.LOCAL_HTTP)
                .toList();
    }

    /** The charts that have something to show, by the key of their heading. */
    private Map<String, List<Bar>> charts(SignedIn me) {
        YearMonth first = YearMonth.from(site.today()).minusMonths(MONTHS - 1);
        List<Instant> bounds = IntStream.rangeClosed(0, MONTHS)
                .mapToObj(month -> site.startOf(first.plusMonths(month).atDay(1)))
                .toList();
        Map<String, List<Bar>> charts = new LinkedHashMap<>();
        charts.put("dashboard.posts", bars(first, posts.countsBetween(me, bounds)));
        charts.put("dashboard.comments", bars(first, comments.countsBetween(me, bounds)));
        charts.values().removeIf(bars -> bars.stream().allMatch(bar -> bar.count() == 0));
        return charts;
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
