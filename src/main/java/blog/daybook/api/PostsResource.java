package blog.daybook.api;

import blog.daybook.accounts.SignedIn;
import blog.daybook.markup.PublicSource;
import blog.daybook.messages.Checks;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.EditBasis;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Posts;
import blog.daybook.posts.Status;
import blog.daybook.posts.editing.PostMailing;
import blog.daybook.posts.editing.PostService;
import blog.daybook.posts.editing.Trash;
import blog.daybook.posts.rendering.HtmlPresenter;
import blog.daybook.posts.tags.TagLink;
import blog.daybook.site.Addresses;
import blog.daybook.site.TypedDates;
import jakarta.validation.Valid;
import java.net.URI;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class PostsResource {

    private static final String ONE = "/posts/{id:[0-9]+}.json";

    private final Posts posts;
    private final PostService postService;
    private final Trash trash;
    private final HtmlPresenter presenter;
    private final Checks checks;
    private final TypedDates dates;
    private final PostMailing mailing;
    private final Addresses addresses;
    private final Clock clock;

    PostsResource(
            Posts posts,
            PostService postService,
            Trash trash,
            HtmlPresenter presenter,
            Checks checks,
            TypedDates dates,
            PostMailing mailing,
            Addresses addresses,
            Clock clock) {
        this.posts = posts;
        this.postService = postService;
        this.trash = trash;
        this.presenter = presenter;
        this.checks = checks;
        this.dates = dates;
        this.mailing = mailing;
        this.addresses = addresses;
        this.clock = clock;
    }

    @GetMapping(ONE)
    PostJson show(@PathVariable long id, @AuthenticationPrincipal @Nullable SignedIn me) {
        return posts.findWithTagsById(id)
                .filter(post ->
                        post.status(clock.instant()) == Status.PUBLISHED || (post.isManagedBy(me) && !post.isTrashed()))
                .map(post -> json(post, me, null))
                .orElseThrow(NotFound::new);
    }

    @PostMapping("/posts.json")
    ResponseEntity<PostJson> create(@Valid @RequestBody PostRequest request, @AuthenticationPrincipal SignedIn me) {
        PostEdit defaults = new PostEdit().published(true);
        PostEdit edit = defaults.merge(request.toEdit(defaults, checks, dates, clock.instant()));
        Post post = postService.create(me, EditBasis.NONE, edit, request.mailing());
        return ResponseEntity.created(URI.create(addresses.absolute("/posts/" + post.id() + ".json")))
                .body(json(post, me, request));
    }

    @RequestMapping(
            path = ONE,
            method = {RequestMethod.PUT, RequestMethod.PATCH})
    PostJson update(
            @PathVariable long id, @Valid @RequestBody PostRequest request, @AuthenticationPrincipal SignedIn me) {
        PostEdit edit = request.toEdit(posts.managedBy(me, id).edit(), checks, dates, clock.instant());
        return json(postService.update(id, me, EditBasis.of(request.version()), edit, request.mailing()), me, request);
    }

    @DeleteMapping(ONE)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable long id, @AuthenticationPrincipal SignedIn me) {
        trash.put(id, me);
    }

    /** Whoever manages a post gets its exact source and hidden tags, so that sending it back loses nothing. */
    private PostJson json(Post post, @Nullable SignedIn me, @Nullable PostRequest sent) {
        PostCard card = post.card(clock.instant());
        String html = presenter.absolute(post.html(), card.path());
        PostEdit source = post.edit();
        boolean mailed = !mailing.chosenAmong(List.of(post.id())).isEmpty();
        if (post.isManagedBy(me)) {
            List<String> warnings = new ArrayList<>(presenter.warnings(post.html()));
            if (sent != null && Boolean.TRUE.equals(sent.newsletter()) && !mailed) {
                warnings.add(mailing.whyNotChosen(post));
            }
            return PostJson.of(card, source, html, source.tags(), mailed, warnings, addresses);
        }
        source.content(presenter.publicSource(post).orElse(html)).excerpt(PublicSource.ofExcerpt(source.excerpt()));
        List<String> tags = card.tags().stream().map(TagLink::name).toList();
        return PostJson.of(card, source, html, tags, mailed, List.of(), addresses);
    }
}
