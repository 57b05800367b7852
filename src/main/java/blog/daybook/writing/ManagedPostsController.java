package blog.daybook.writing;

import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.Posts;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/admin/posts")
class ManagedPostsController {

    private final Posts posts;
    private final OverviewPages overviews;

    ManagedPostsController(Posts posts, OverviewPages overviews) {
        this.posts = posts;
        this.overviews = overviews;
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
