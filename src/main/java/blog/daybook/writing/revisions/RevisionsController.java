package blog.daybook.writing.revisions;

import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Posts;
import blog.daybook.posts.Revision;
import blog.daybook.posts.editing.RevisionService;
import blog.daybook.posts.editing.Revisions;
import blog.daybook.site.Addresses;
import blog.daybook.views.Paging;
import java.util.List;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@RequestMapping("/admin/posts/{postId}/revisions")
class RevisionsController {

    private static final int PER_PAGE = 20;

    private final Posts posts;
    private final RevisionService revisions;
    private final Comparisons comparisons;
    private final Addresses addresses;

    RevisionsController(Posts posts, RevisionService revisions, Comparisons comparisons, Addresses addresses) {
        this.posts = posts;
        this.revisions = revisions;
        this.comparisons = comparisons;
        this.addresses = addresses;
    }

    @GetMapping
    String index(
            @PathVariable long postId,
            @RequestParam(defaultValue = "1") int page,
            @AuthenticationPrincipal SignedIn me,
            Model model) {
        Post post = posts.managedBy(me, postId);
        List<Revisions.Summary> all = revisions.of(post);
        Pageable wanted = Paging.requested(page, PER_PAGE);
        // Each row loads its two texts and lets go of them, because a page of long posts would fill the memory.
        List<Row> rows = all.stream()
                .skip(wanted.getOffset())
                .limit(PER_PAGE)
                .map(summary -> new Row(summary, changesIn(post, revisions.find(post, summary.id()))))
                .toList();
        String url = addresses.local("/admin/posts/" + postId + "/revisions");
        model.addAttribute("post", post)
                .addAttribute("rows", rows)
                .addAttribute("paging", Paging.of(new PageImpl<>(rows, wanted, all.size()), url));
        return "desk/revisions";
    }

    @GetMapping("/{id}")
    String show(@PathVariable long postId, @PathVariable long id, @AuthenticationPrincipal SignedIn me, Model model) {
        Post post = posts.managedBy(me, postId);
        Revision revision = revisions.find(post, id);
        PostEdit before = revisions.before(post, revision).map(Revision::edit).orElseGet(PostEdit::new);
        model.addAttribute("post", post)
                .addAttribute("revision", revision)
                .addAttribute("changes", changesIn(post, revision))
                .addAttribute("diff", comparisons.between(before, revision.edit()));
        return "desk/revision";
    }

    private Comparisons.Changes changesIn(Post post, Revision revision) {
        return comparisons.summarise(
                revisions.before(post, revision).map(Revision::edit).orElse(null), revision.edit());
    }

    public record Row(Revisions.Summary revision, Comparisons.Changes changes) {}
}
