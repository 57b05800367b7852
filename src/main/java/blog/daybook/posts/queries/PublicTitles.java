package blog.daybook.posts.queries;

import blog.daybook.posts.Kind;
import blog.daybook.site.Site;
import java.time.LocalDate;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Repository;

/** The titles of public posts, newest first. It reads no teasers or tags, so a page can hold hundreds. */
@Repository
public class PublicTitles {

    private final PublicPosts posts;
    private final Site site;

    PublicTitles(PublicPosts posts, Site site) {
        this.posts = posts;
        this.site = site;
    }

    public Page<Title> page(Pageable page) {
        return posts.page(
                PostSelection.of(Kind.POST),
                page,
                site.now(),
                "p.title, p.path, p.language, p.public_from",
                (row, index) -> new Title(
                        row.getString("title"),
                        row.getString("path"),
                        row.getString("language"),
                        site.dayOf(RowMappers.instant(row, "public_from"))));
    }

    public record Title(String title, String path, String language, LocalDate day) {}
}
