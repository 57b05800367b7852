package blog.daybook.reading.post;

import blog.daybook.platform.NotFound;
import blog.daybook.posts.Article;
import blog.daybook.posts.queries.PublicPosts;
import blog.daybook.reading.RedirectResponses;
import blog.daybook.reading.lists.ArchivesController;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class PostPagesController {

    private final PublicPosts posts;
    private final PostPages pages;
    private final RedirectResponses oldAddresses;

    PostPagesController(PublicPosts posts, PostPages pages, RedirectResponses oldAddresses) {
        this.posts = posts;
        this.pages = pages;
        this.oldAddresses = oldAddresses;
    }

    /** A page's pattern leaves out what is all digits, which is a year or nothing. */
    @GetMapping({ArchivesController.DAY + "{slug}/", "/{slug:(?![0-9]+$).+}/"})
    ModelAndView show(
            @RequestParam(defaultValue = "1") int page,
            @RequestParam(defaultValue = "") String comment,
            HttpServletRequest request) {
        Article article = posts.at(RedirectResponses.decodedPath(request)).orElseThrow(NotFound::new);
        return pages.page(article, page).addObject("held", comment.equals("held"));
    }

    @GetMapping("/posts/{id:[0-9]+}")
    ModelAndView byId(@PathVariable long id) {
        return oldAddresses.redirect(oldAddresses.ofPost(id).orElseThrow(NotFound::new));
    }
}
