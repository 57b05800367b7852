package blog.daybook.reading.lists;

import blog.daybook.accounts.Author;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.queries.PostSelection;
import blog.daybook.posts.queries.PublicAuthors;
import blog.daybook.reading.lists.ListPages.Listing;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class AuthorPagesController {

    private final PublicAuthors authors;
    private final ListPages pages;

    AuthorPagesController(PublicAuthors authors, ListPages pages) {
        this.authors = authors;
        this.pages = pages;
    }

    @GetMapping("/authors/{slug}/")
    ModelAndView show(@PathVariable String slug, @RequestParam(defaultValue = "1") int page) {
        Author author = authors.withSlug(slug).orElseThrow(NotFound::new);
        return pages.page(
                new Listing(
                        "author",
                        PostSelection.byAuthor(author.id()),
                        "/authors/" + author.slug() + "/",
                        author.displayName(),
                        author.profile().biography(),
                        null),
                page);
    }
}
