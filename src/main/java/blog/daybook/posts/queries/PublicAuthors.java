package blog.daybook.posts.queries;

import blog.daybook.accounts.Author;
import blog.daybook.accounts.Authors;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** The authors whom readers may know of: those who have a public post or have written a biography. */
@Component
public class PublicAuthors {

    private final Authors authors;
    private final PublicPosts posts;

    PublicAuthors(Authors authors, PublicPosts posts) {
        this.authors = authors;
        this.posts = posts;
    }

    public Optional<Author> withSlug(String slug) {
        return authors.findBySlug(slug)
                .filter(author -> !author.profile().biography().isEmpty()
                        || posts.count(PostSelection.byAuthor(author.id())) > 0
                        || posts.existsBy(author.id()));
    }
}
