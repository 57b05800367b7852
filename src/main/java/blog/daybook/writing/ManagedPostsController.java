package blog.daybook.writing;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.Posts;
import blog.daybook.posts.Status;
import blog.daybook.posts.editing.ManagedPosts;
import blog.daybook.site.Addresses;
import blog.daybook.views.Paging;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.UriUtils;

@Controller
@RequestMapping("/admin/posts")
class ManagedPostsController {

    private static final int PER_PAGE = 30;

    private final ManagedPosts managed;
    private final Posts posts;
    private final OverviewPages overviews;
    private final Addresses addresses;

    ManagedPostsController(ManagedPosts managed, Posts posts, OverviewPages overviews, Addresses addresses) {
        this.managed = managed;
        this.posts = posts;
        this.overviews = overviews;
        this.addresses = addresses;
    }

    @GetMapping
    String index(
            @RequestParam(required = false) @Nullable Status status,
            @RequestParam(required = false) @Nullable Kind kind,
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "1") int page,
            @AuthenticationPrincipal SignedIn me,
            Model model) {
        ManagedPosts.Filter filter = new ManagedPosts.Filter(status, kind, q, false);
        Page<PostCard> found = managed.page(me, filter, Paging.requested(page, PER_PAGE));
        String url = "%s?status=%s&kind=%s&q=%s"
                .formatted(
                        addresses.local("/admin/posts"),
                        Objects.toString(status, ""),
                        Objects.toString(kind, ""),
                        UriUtils.encode(q, UTF_8));
        model.addAttribute("filter", filter)
                .addAttribute("statuses", Status.values())
                .addAttribute("posts", found.getContent())
                .addAttribute("paging", Paging.of(found, url));
        return "desk/posts";
    }

    @GetMapping("/{id}")
    ModelAndView show(
            @PathVariable long id, @RequestParam(defaultValue = "1") int page, @AuthenticationPrincipal SignedIn me) {
        return overviews.of(id, me, page).addObject("form", new ReplyForm("", null));
    }

    @GetMapping("/{id}/delete")
    String confirmDeletion(@PathVariable long id, @AuthenticationPrincipal SignedIn me, Model model) {
        model.addAttribute("post", posts.managedBy(me, id));
        return "desk/delete-post";
    }
}
