package blog.daybook.writing.lists;

import blog.daybook.accounts.SignedIn;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class PostListsController {

    private final PostListPages lists;

    PostListsController(PostListPages lists) {
        this.lists = lists;
    }

    @GetMapping("/admin/posts")
    ModelAndView posts(ListQuery query, @AuthenticationPrincipal SignedIn me) {
        return lists.of(query, me).addObject("form", BulkForm.BLANK);
    }

    @GetMapping("/admin/pages")
    ModelAndView pages(ListQuery query, @AuthenticationPrincipal SignedIn me) {
        return posts(query.ofPages(), me);
    }
}
