package blog.daybook.posts.editing;

import static java.util.Objects.requireNonNull;

import blog.daybook.posts.Kind;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.redirects.RedirectService;
import blog.daybook.posts.redirects.Redirects;
import blog.daybook.routes.Route;
import blog.daybook.site.Addresses;
import blog.daybook.site.Site;
import blog.daybook.text.Slug;
import java.util.Objects;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Gives a post its address when it is first published, and keeps every address that it leaves as a redirect. */
@Component
public class PostAddresses {

    private final JdbcClient jdbc;
    private final RedirectService redirects;
    private final Site site;

    PostAddresses(JdbcClient jdbc, RedirectService redirects, Site site) {
        this.jdbc = jdbc;
        this.redirects = redirects;
        this.site = site;
    }

    void place(Post post, PostEdit before, PostEdit edit) {
        String oldPath = post.path();
        boolean unmoved = edit.slug().equals(before.slug())
                && edit.kind() == before.kind()
                && Objects.equals(edit.publishedAt(), before.publishedAt())
                && before.published();
        if (!edit.published() || (oldPath != null && unmoved)) {
            post.placeAt(edit.slug(), oldPath);
            return;
        }
        boolean page = edit.kind() == Kind.PAGE;
        String folder = page ? "/" : Addresses.pathOf(site.dayOf(requireNonNull(edit.publishedAt())));
        // A slug that the author has typed may take over an address that now redirects to another post.
        boolean claimed = !edit.slug().isEmpty() && !post.isImported();
        Slug slug = Slug.from(edit.slug().isEmpty() ? edit.title() : edit.slug(), page ? "page" : "post")
                .firstFree(candidate -> (page && Route.isReserved(candidate.value()))
                        || isTaken(folder + candidate + "/", post.id(), claimed));
        String path = folder + slug + "/";
        post.placeAt(slug.value(), path);
        if (oldPath != null && !oldPath.equals(path)) {
            redirects.toPost(oldPath, post);
        }
    }

    /** This is SQL because an import asks several times for every post, and a JPA query would flush each time. */
    public boolean isTaken(String path, long postId, boolean claimed) {
        return jdbc.sql("""
                        select exists (select 1 from posts where path = :path and id <> :id)
                            or exists (select 1 from redirects where source = :source and post_id <> :id and not :claimed)""")
                .param("path", path)
                .param("source", Redirects.sourceOf(path))
                .param("id", postId)
                .param("claimed", claimed)
                .query(Boolean.class)
                .single();
    }
}
