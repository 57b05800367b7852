package blog.daybook.reading.post;

import blog.daybook.pagecache.Caching;
import blog.daybook.posts.Article;
import blog.daybook.posts.CommentCard;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.queries.NearbyPosts;
import blog.daybook.posts.queries.PublicComments;
import blog.daybook.posts.rendering.HtmlPresenter;
import blog.daybook.reading.PostView;
import blog.daybook.reading.PostViews;
import blog.daybook.reading.SharedFragments;
import blog.daybook.reading.Sidebar;
import blog.daybook.reading.comments.CommentViews;
import blog.daybook.site.CommentPolicy;
import blog.daybook.site.Site;
import blog.daybook.views.Paging;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.springframework.data.domain.Page;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Builds the page of one post. */
@Component
class PostPages {

    private final PostViews views;
    private final PostHeads heads;
    private final TranslationViews translations;
    private final CommentViews commentViews;
    private final PublicComments comments;
    private final NearbyPosts nearbyPosts;
    private final HtmlPresenter presenter;
    private final Sidebar sidebar;
    private final SharedFragments fragments;
    private final Site site;

    PostPages(
            PostViews views,
            PostHeads heads,
            TranslationViews translations,
            CommentViews commentViews,
            PublicComments comments,
            NearbyPosts nearbyPosts,
            HtmlPresenter presenter,
            Sidebar sidebar,
            SharedFragments fragments,
            Site site) {
        this.views = views;
        this.heads = heads;
        this.translations = translations;
        this.commentViews = commentViews;
        this.comments = comments;
        this.nearbyPosts = nearbyPosts;
        this.presenter = presenter;
        this.sidebar = sidebar;
        this.fragments = fragments;
        this.site = site;
    }

    ModelAndView page(Article article, int commentsPage) {
        PostCard post = article.card();
        PostView view = views.of(post);
        String html = presenter.local(article.html());
        boolean open = article.commentsOpen() && site.settings().commentPolicy() != CommentPolicy.CLOSED;
        Page<CommentCard> page = comments.of(post, Paging.requested(commentsPage, PublicComments.PER_PAGE));
        NearbyPosts.Nearby nearby = post.kind() == Kind.POST ? nearbyPosts.of(article) : NearbyPosts.Nearby.NONE;
        Caching.showsPost(post.id());
        Caching.showsCommentsOf(List.of(post.id()));
        return text(post, view, html, article.outline())
                .addObject("paging", Paging.of(page, view.url()))
                .addObject("head", heads.of(post, view, html))
                .addObject("authorCard", view.page() ? "" : authorCard(article, view))
                .addObject("translations", translations.of(article))
                .addObject("unlisted", !post.listing().listed())
                .addObject("previous", views.linkTo(nearby.previous()))
                .addObject("next", views.linkTo(nearby.next()))
                .addObject(
                        "related", nearby.related().stream().map(views::linkTo).toList())
                .addObject("comments", commentViews.threads(page.getContent(), open))
                .addObject("commentsOpen", open)
                .addObject("blankForm", fragments.html("fragments/comment-form", "blank", commentViews::blankForm));
    }

    /** The post alone, without what only a public one has. */
    ModelAndView preview(Article article) {
        PostView view = views.of(article.card());
        String html = presenter.local(article.html());
        return text(article.card(), view, html, article.outline())
                .addObject("head", heads.unindexed(view, html))
                .addObject("preview", true);
    }

    private String authorCard(Article article, PostView view) {
        AuthorView author = AuthorView.of(article, view.author());
        return fragments.html("fragments/author", author, () -> Map.of("author", author));
    }

    private ModelAndView text(PostCard post, PostView view, String html, String outline) {
        return new ModelAndView("post")
                .addObject("post", view)
                .addObject("html", html)
                .addObject("outline", PostViews.isLong(post) ? outline : "")
                .addObject(
                        "sidebar",
                        view.page() ? sidebar.thisMonth() : sidebar.showing(YearMonth.from(site.dayOf(post.date()))));
    }
}
