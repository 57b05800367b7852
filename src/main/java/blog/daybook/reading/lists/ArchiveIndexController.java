package blog.daybook.reading.lists;

import blog.daybook.messages.Messages;
import blog.daybook.pagecache.Caching;
import blog.daybook.posts.queries.PublicDays;
import blog.daybook.posts.queries.PublicTitles;
import blog.daybook.reading.PostViews;
import blog.daybook.reading.Sidebar;
import blog.daybook.site.Addresses;
import blog.daybook.views.Dates;
import blog.daybook.views.Head;
import blog.daybook.views.Link;
import blog.daybook.views.Paging;
import java.time.Year;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.data.domain.Page;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
class ArchiveIndexController {

    private static final int TITLES_PER_PAGE = 200;

    private final PublicTitles titles;
    private final PostViews views;
    private final PublicDays days;
    private final Sidebar sidebar;
    private final Addresses addresses;
    private final Dates dates;
    private final Messages messages;

    ArchiveIndexController(
            PublicTitles titles,
            PostViews views,
            PublicDays days,
            Sidebar sidebar,
            Addresses addresses,
            Dates dates,
            Messages messages) {
        this.titles = titles;
        this.views = views;
        this.days = days;
        this.sidebar = sidebar;
        this.addresses = addresses;
        this.dates = dates;
        this.messages = messages;
    }

    @GetMapping("/archive/")
    String index(@RequestParam(defaultValue = "1") int page, Model model) {
        Page<PublicTitles.Title> shown = titles.page(Paging.requested(page, TITLES_PER_PAGE));
        Caching.showsCommentsOf(List.of());
        model.addAttribute("paging", Paging.of(shown, addresses.local("/archive/")));
        model.addAttribute("head", head(page));
        model.addAttribute("months", byMonth(shown.getContent()));
        model.addAttribute("years", years());
        model.addAttribute("sidebar", sidebar.thisMonth());
        return "archive";
    }

    private Head head(int page) {
        String title = messages.get("archive.title");
        return Head.of(
                page == 1 ? title : messages.get("list.numbered", title, page),
                messages.get("archive.describe"),
                Paging.urlOf(addresses.absolute("/archive/"), page));
    }

    private List<MonthView> byMonth(List<PublicTitles.Title> posts) {
        Map<YearMonth, List<TitleView>> months = new TreeMap<>(Comparator.reverseOrder());
        for (PublicTitles.Title post : posts) {
            months.computeIfAbsent(YearMonth.from(post.day()), month -> new ArrayList<>())
                    .add(new TitleView(
                            views.titleOf(post.title()),
                            addresses.local(post.path()),
                            views.languageOf(post.language()),
                            post.day().toString(),
                            post.day().getDayOfMonth()));
        }
        return months.entrySet().stream()
                .map(month -> new MonthView(
                        new Link(dates.month(month.getKey()), addresses.local(Addresses.pathOf(month.getKey()))),
                        month.getValue()))
                .toList();
    }

    private List<YearView> years() {
        Map<Year, Map<YearMonth, Integer>> counts = new TreeMap<>(Comparator.reverseOrder());
        days.all()
                .forEach((day, posts) -> counts.computeIfAbsent(Year.from(day), year -> new TreeMap<>())
                        .merge(YearMonth.from(day), posts, Integer::sum));
        return counts.entrySet().stream()
                .map(year -> view(year.getKey(), year.getValue()))
                .toList();
    }

    private YearView view(Year year, Map<YearMonth, Integer> months) {
        return new YearView(
                new Link(year.toString(), addresses.local(Addresses.pathOf(year))),
                months.entrySet().stream()
                        .map(month -> new CountedLink(
                                dates.monthName(month.getKey(), TextStyle.FULL_STANDALONE),
                                addresses.local(Addresses.pathOf(month.getKey())),
                                month.getValue()))
                        .toList());
    }

    public record YearView(Link link, List<CountedLink> months) {}

    public record MonthView(Link link, List<TitleView> posts) {}

    public record TitleView(String title, String url, String language, String date, int day) {}
}
