package blog.daybook.reading.post;

import blog.daybook.platform.NotFound;
import blog.daybook.posts.Post;
import blog.daybook.posts.Posts;
import blog.daybook.site.Site;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;

@Controller
class PreviewsController {

    private final Posts posts;
    private final PostPages pages;
    private final Site site;

    PreviewsController(Posts posts, PostPages pages, Site site) {
        this.posts = posts;
        this.pages = pages;
        this.site = site;
    }

    @GetMapping("/preview/{token:[a-z0-9]+}")
    ModelAndView show(@PathVariable String token, HttpServletResponse response) {
        Post post = posts.findByPreviewTokenAndTrashedAtIsNull(token).orElseThrow(NotFound::new);
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        response.setHeader("X-Robots-Tag", "noindex, nofollow");
        response.setHeader("Referrer-Policy", "strict-origin");
        return pages.preview(post.article(site.now()));
    }
}
