package blog.daybook.writing.editor;

import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.Status;
import blog.daybook.posts.editing.ManagedPosts;
import blog.daybook.site.Addresses;
import java.util.List;
import org.springframework.data.domain.PageRequest;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Finds published posts and pages by their titles, for the editor's link dialog. */
@RestController
class LinkTargetsController {

    private static final int SHOWN = 6;

    private final ManagedPosts posts;

    LinkTargetsController(ManagedPosts posts) {
        this.posts = posts;
    }

    @GetMapping("/admin/editor/posts")
    List<Target> index(@RequestParam(defaultValue = "") String q, @AuthenticationPrincipal SignedIn me) {
        return posts.page(me, new ManagedPosts.Filter(Status.PUBLISHED, null, q, true), PageRequest.ofSize(SHOWN))
                .map(post -> new Target(post.title(), Addresses.encode(post.path())))
                .getContent();
    }

    /** The path has no sub-path, which is added when a post is shown. */
    record Target(String title, String path) {}
}
