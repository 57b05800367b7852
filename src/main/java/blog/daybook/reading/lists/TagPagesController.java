package blog.daybook.reading.lists;

import blog.daybook.messages.Messages;
import blog.daybook.pagecache.Caching;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.queries.PostSelection;
import blog.daybook.posts.queries.PublicTags;
import blog.daybook.posts.tags.TagLink;
import blog.daybook.reading.Sidebar;
import blog.daybook.reading.lists.ListPages.Listing;
import blog.daybook.site.Addresses;
import blog.daybook.views.Head;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class TagPagesController {

    private final PublicTags tags;
    private final ListPages pages;
    private final Sidebar sidebar;
    private final Addresses addresses;
    private final Messages messages;

    TagPagesController(PublicTags tags, ListPages pages, Sidebar sidebar, Addresses addresses, Messages messages) {
        this.tags = tags;
        this.pages = pages;
        this.sidebar = sidebar;
        this.addresses = addresses;
        this.messages = messages;
    }

    @GetMapping("/tags/")
    String index(Model model, Locale language) {
        Caching.showsCommentsOf(List.of());
        model.addAttribute(
                "head",
                Head.of(messages.get("tags.title"), messages.get("tags.describe"), addresses.absolute("/tags/")));
        model.addAttribute(
                "tags",
                tags.all().stream()
                        .map(used -> new CountedLink(
                                used.tag().name(), addresses.local(used.tag().path()), used.posts()))
                        .sorted(Comparator.comparing(CountedLink::label, Collator.getInstance(language)))
                        .toList());
        model.addAttribute("sidebar", sidebar.thisMonth());
        return "tags";
    }

    @GetMapping("/tags/{slug}/")
    ModelAndView show(@PathVariable String slug, @RequestParam(defaultValue = "1") int page) {
        TagLink tag = tags.withSlug(slug).orElseThrow(NotFound::new).tag();
        return pages.page(new Listing("tag", PostSelection.tagged(tag.id()), tag.path(), tag.name(), "", null), page);
    }
}
