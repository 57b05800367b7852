package blog.daybook.writing;

import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.Article;
import blog.daybook.posts.Post;
import blog.daybook.posts.Posts;
import blog.daybook.posts.comments.ManagedComments;
import blog.daybook.posts.editing.RevisionService;
import blog.daybook.posts.queries.PublicComments;
import blog.daybook.posts.rendering.HtmlPresenter;
import blog.daybook.site.Addresses;
import blog.daybook.views.Paging;
import java.time.Clock;
import org.springframework.data.domain.Page;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Builds an author's page of one post: the post as saved, what can be done with it, and its comments. */
@Component
class OverviewPages {

    private final Posts posts;
    private final ManagedComments comments;
    private final HtmlPresenter presenter;
    private final Addresses addresses;
    private final RevisionService revisions;
    private final Clock clock;

    OverviewPages(
            Posts posts,
            ManagedComments comments,
            HtmlPresenter presenter,
            Addresses addresses,
            RevisionService revisions,
            Clock clock) {
        this.posts = posts;
        this.comments = comments;
        this.presenter = presenter;
        this.addresses = addresses;
        this.revisions = revisions;
        this.clock = clock;
    }

    ModelAndView of(long id, SignedIn me, int number) {
        Post post = posts.managedBy(me, id);
        Article article = post.article(clock.instant());
        Page<ManagedComments.Entry> entries = comments.on(me, id, Paging.requested(number, PublicComments.PER_PAGE));
        return new ModelAndView("desk/post")
                .addObject("post", article.card())
                .addObject("url", addresses.local(article.card().path()))
                .addObject("html", presenter.local(article.html()))
                .addObject(
                        "previewUrl",
                        post.previewToken() == null ? null : addresses.absolute("/preview/" + post.previewToken()))
                .addObject("hasPendingEdits", revisions.pending(post, me).isPresent())
                .addObject("entries", entries.getContent())
                .addObject("paging", Paging.of(entries, addresses.local("/admin/posts/" + id)));
    }
}
