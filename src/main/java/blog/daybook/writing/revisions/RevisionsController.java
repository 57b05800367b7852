package blog.daybook.writing.revisions;

import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Posts;
import blog.daybook.posts.Revision;
import blog.daybook.posts.editing.RevisionService;
import java.util.Optional;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@RequestMapping("/admin/posts/{postId}/revisions")
class RevisionsController {

    private final Posts posts;
    private final RevisionService revisions;
    private final Comparisons comparisons;

    RevisionsController(Posts posts, RevisionService revisions, Comparisons comparisons) {
        this.posts = posts;
        this.revisions = revisions;
        this.comparisons = comparisons;
    }

    @GetMapping
    String index(@PathVariable long postId, @AuthenticationPrincipal SignedIn me, Model model) {
        Post post = posts.managedBy(me, postId);
        model.addAttribute("post", post).addAttribute("revisions", revisions.of(post));
        return "desk/revisions";
    }

    @GetMapping("/{id}")
    String show(@PathVariable long postId, @PathVariable long id, @AuthenticationPrincipal SignedIn me, Model model) {
        Post post = posts.managedBy(me, postId);
        Revision revision = revisions.find(post, id);
        Optional<Revision> before = revisions.before(post, revision);
        model.addAttribute("post", post)
                .addAttribute("revision", revision)
                .addAttribute(
                        "diff",
                        comparisons.between(before.map(Revision::edit).orElseGet(PostEdit::new), revision.edit()));
        return "desk/revision";
    }
}
