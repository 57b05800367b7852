package blog.daybook.reading.lists;

import blog.daybook.platform.NotFound;
import blog.daybook.posts.queries.PostSelection;
import blog.daybook.posts.queries.PublicDays;
import blog.daybook.reading.lists.ListPages.Listing;
import blog.daybook.site.Addresses;
import blog.daybook.site.Site;
import blog.daybook.views.Dates;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
public class ArchivesController {

    static final String YEAR = "/{year:[1-9][0-9]{3}}/";
    static final String MONTH = YEAR + "{month:[0-9]{2}}/";
    public static final String DAY = MONTH + "{day:[0-9]{2}}/";

    private final ListPages pages;
    private final PublicDays days;
    private final Site site;
    private final Dates dates;

    ArchivesController(ListPages pages, PublicDays days, Site site, Dates dates) {
        this.pages = pages;
        this.days = days;
        this.site = site;
        this.dates = dates;
    }

    @GetMapping(YEAR)
    ModelAndView year(@PathVariable int year, @RequestParam(defaultValue = "1") int page) {
        LocalDate first = date(year, 1, 1);
        LocalDate latest = days.all().lowerKey(first.plusYears(1));
        YearMonth month = YearMonth.from(latest == null || latest.isBefore(first) ? first : latest);
        return archive(first, first.plusYears(1), Addresses.pathOf(Year.of(year)), String.valueOf(year), month, page);
    }

    @GetMapping(MONTH)
    ModelAndView month(@PathVariable int year, @PathVariable int month, @RequestParam(defaultValue = "1") int page) {
        LocalDate first = date(year, month, 1);
        YearMonth shown = YearMonth.from(first);
        return archive(first, first.plusMonths(1), Addresses.pathOf(shown), dates.month(shown), shown, page);
    }

    @GetMapping(DAY)
    ModelAndView day(
            @PathVariable int year,
            @PathVariable int month,
            @PathVariable int day,
            @RequestParam(defaultValue = "1") int page) {
        LocalDate date = date(year, month, day);
        return archive(date, date.plusDays(1), Addresses.pathOf(date), dates.day(date), YearMonth.from(date), page);
    }

    private ModelAndView archive(
            LocalDate from, LocalDate until, String path, String title, YearMonth month, int page) {
        return pages.page(
                new Listing(
                        "archive",
                        PostSelection.between(site.startOf(from), site.startOf(until)),
                        path,
                        title,
                        "",
                        month),
                page);
    }

    private static LocalDate date(int year, int month, int day) {
        if (month < 1 || month > 12 || !YearMonth.of(year, month).isValidDay(day)) {
            throw new NotFound();
        }
        return LocalDate.of(year, month, day);
    }
}
