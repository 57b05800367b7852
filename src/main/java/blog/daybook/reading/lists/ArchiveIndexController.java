package blog.daybook.reading.lists;

import blog.daybook.messages.Messages;
import blog.daybook.pagecache.Caching;
import blog.daybook.posts.queries.PublicDays;
import blog.daybook.reading.Sidebar;
import blog.daybook.site.Addresses;
import blog.daybook.views.Dates;
import blog.daybook.views.Head;
import blog.daybook.views.Link;
import java.time.Year;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class ArchiveIndexController {

    private final PublicDays days;
    private final Sidebar sidebar;
    private final Addresses addresses;
    private final Dates dates;
    private final Messages messages;

    ArchiveIndexController(PublicDays days, Sidebar sidebar, Addresses addresses, Dates dates, Messages messages) {
        this.days = days;
        this.sidebar = sidebar;
        this.addresses = addresses;
        this.dates = dates;
        this.messages = messages;
    }

    @GetMapping("/archive/")
    String index(Model model) {
        Map<Year, Map<YearMonth, Integer>> counts = new TreeMap<>(Comparator.reverseOrder());
        days.all()
                .forEach((day, posts) -> counts.computeIfAbsent(Year.from(day), year -> new TreeMap<>())
                        .merge(YearMonth.from(day), posts, Integer::sum));
        Caching.showsCommentsOf(List.of());
        model.addAttribute(
                "head",
                Head.of(
                        messages.get("archive.title"),
                        messages.get("archive.describe"),
                        addresses.absolute("/archive/")));
        model.addAttribute(
                "years",
                counts.entrySet().stream()
                        .map(year -> view(year.getKey(), year.getValue()))
                        .toList());
        model.addAttribute("sidebar", sidebar.thisMonth());
        return "archive";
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
}
