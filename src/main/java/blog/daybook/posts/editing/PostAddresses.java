package blog.daybook.posts.editing;

import static java.util.Objects.requireNonNull;

import blog.daybook.posts.Kind;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Posts;
import blog.daybook.posts.redirects.RedirectService;
import blog.daybook.routes.Route;
import blog.daybook.site.Addresses;
import blog.daybook.site.Site;
import blog.daybook.text.Slug;
import java.util.Objects;
import org.springframework.stereotype.Component;

/** Gives a post its address when it is first published, and keeps every address that it leaves as a redirect. */
@Component
public class PostAddresses {

    private final Posts posts;
    private final RedirectService redirects;
    private final Site site;

    PostAddresses(Posts posts, RedirectService redirects, Site site) {
        this.posts = posts;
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
            redirects.toPost(oldPath, post.id());
        }
    }

    public boolean isTaken(String path, long postId, boolean claimed) {
        return posts.existsByPathAndIdNot(path, postId) || (!claimed && redirects.leadsToAnotherPost(path, postId));
    }
}
