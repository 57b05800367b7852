package blog.daybook.statistics.web;

import blog.daybook.accounts.SignedIn;
import blog.daybook.admin.dashboard.DashboardPanel;
import blog.daybook.site.Site;
import blog.daybook.statistics.DayRange;
import blog.daybook.statistics.Report;
import blog.daybook.statistics.Reports;
import blog.daybook.statistics.Scope;
import blog.daybook.statistics.counting.VisitQueue;
import blog.daybook.views.Dates;
import java.util.Optional;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** The last 30 days on the dashboard. */
@Component
class RecentVisitsPanel implements DashboardPanel {

    private final Reports reports;
    private final VisitQueue queue;
    private final Site site;
    private final Dates dates;

    RecentVisitsPanel(Reports reports, VisitQueue queue, Site site, Dates dates) {
        this.reports = reports;
        this.queue = queue;
        this.site = site;
        this.dates = dates;
    }

    @Override
    public Optional<ModelAndView> shownTo(SignedIn me) {
        if (!site.settings().statistics()) {
            return Optional.empty();
        }
        queue.countWaiting();
        Scope scope = Scope.of(me);
        Report report = reports.withoutLists(DayRange.endingOn(site.today(), DayRange.USUAL_DAYS), scope);
        return Optional.of(new ModelAndView("desk/statistics/panel")
                .addObject("scope", scope)
                .addObject("report", report)
                .addObject("chart", Chart.of(report, dates)));
    }
}
