package blog.daybook.statistics.web;

import blog.daybook.accounts.SignedIn;
import blog.daybook.messages.Checks;
import blog.daybook.messages.InvalidInput;
import blog.daybook.site.Addresses;
import blog.daybook.site.Site;
import blog.daybook.statistics.DayRange;
import blog.daybook.statistics.Report;
import blog.daybook.statistics.Reports;
import blog.daybook.statistics.Scope;
import blog.daybook.statistics.StatisticsQueries;
import blog.daybook.statistics.counting.VisitQueue;
import blog.daybook.views.Dates;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

@Controller
class StatisticsController {

    private static final List<Integer> OFFERED_DAYS = List.of(7, DayRange.USUAL_DAYS, 90, 365);

    private final Reports reports;
    private final StatisticsQueries queries;
    private final VisitQueue queue;
    private final Site site;
    private final Dates dates;
    private final Addresses addresses;
    private final Checks checks;

    StatisticsController(
            Reports reports,
            StatisticsQueries queries,
            VisitQueue queue,
            Site site,
            Dates dates,
            Addresses addresses,
            Checks checks) {
        this.reports = reports;
        this.queries = queries;
        this.queue = queue;
        this.site = site;
        this.dates = dates;
        this.addresses = addresses;
        this.checks = checks;
    }

    @GetMapping({"/admin/statistics", "/admin/statistics/posts/{id}"})
    ModelAndView show(
            @PathVariable(required = false) @Nullable Long id,
            @ModelAttribute("form") RangeForm form,
            BindingResult result,
            @AuthenticationPrincipal SignedIn me) {
        String title = id == null ? null : queries.titleOfManagedPost(id, me);
        Scope scope = id == null ? Scope.of(me) : Scope.ofPost(id);
        LocalDate today = site.today();
        DayRange range = DayRange.endingOn(today, DayRange.USUAL_DAYS);
        try {
            range = form.toRange(today, checks);
        } catch (InvalidInput e) {
            e.addTo(result);
        }
        Report report = reportOf(range, scope);
        ModelAndView page = new ModelAndView("desk/statistics/page")
                .addObject("path", id == null ? "/admin/statistics" : "/admin/statistics/posts/" + id)
                .addObject("postTitle", title)
                .addObject("scope", scope)
                .addObject("range", range)
                .addObject("offered", offeredRanges(today))
                .addObject("counting", site.settings().statistics())
                .addObject("report", report)
                .addObject("chart", Chart.of(report, dates));
        return result.hasErrors() ? page : page.addObject("form", RangeForm.of(range));
    }

    @GetMapping("/admin/statistics.json")
    @ResponseBody
    StatisticsJson json(RangeForm form) {
        DayRange range = form.toRange(site.today(), checks);
        return StatisticsJson.of(range, reportOf(range, Scope.BLOG), addresses);
    }

    private Report reportOf(DayRange range, Scope scope) {
        queue.countWaiting();
        return reports.of(range, scope);
    }

    private static List<DayRange> offeredRanges(LocalDate today) {
        return OFFERED_DAYS.stream().map(days -> DayRange.endingOn(today, days)).toList();
    }
}
