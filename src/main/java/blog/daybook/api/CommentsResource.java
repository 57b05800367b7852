package blog.daybook.api;

import blog.daybook.accounts.SignedIn;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.Article;
import blog.daybook.posts.CommentCard;
import blog.daybook.posts.CommentInput;
import blog.daybook.posts.comments.CommentService;
import blog.daybook.posts.comments.Moderation;
import blog.daybook.posts.queries.PublicComments;
import blog.daybook.posts.queries.PublicPosts;
import blog.daybook.security.CommentLimit;
import blog.daybook.site.Addresses;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class CommentsResource {

    private static final String ALL = "/posts/{postId:[0-9]+}/comments.json";
    private static final String ONE = "/posts/{postId:[0-9]+}/comments/{id:[0-9]+}.json";
    private static final int PER_PAGE = 100;

    private final PublicPosts posts;
    private final PublicComments comments;
    private final CommentService commentService;
    private final Moderation moderation;
    private final CommentLimit limit;
    private final Lists lists;
    private final Addresses addresses;

    CommentsResource(
            PublicPosts posts,
            PublicComments comments,
            CommentService commentService,
            Moderation moderation,
            CommentLimit limit,
            Lists lists,
            Addresses addresses) {
        this.posts = posts;
        this.comments = comments;
        this.commentService = commentService;
        this.moderation = moderation;
        this.limit = limit;
        this.lists = lists;
        this.addresses = addresses;
    }

    @GetMapping(ALL)
    ResponseEntity<List<CommentJson>> index(@PathVariable long postId, Lists.PageParameters paging) {
        Page<CommentCard> page = comments.of(post(postId).card(), paging.pageable(PER_PAGE));
        return lists.of(
                page.map(comment -> CommentJson.of(comment, false)), "/posts/" + postId + "/comments.json", Map.of());
    }

    @GetMapping(ONE)
    CommentJson show(@PathVariable long postId, @PathVariable long id) {
        return CommentJson.of(comments.find(post(postId).card(), id).orElseThrow(NotFound::new), false);
    }

    @PostMapping(ALL)
    ResponseEntity<CommentJson> create(
            @PathVariable long postId,
            @RequestBody CommentInput input,
            @AuthenticationPrincipal @Nullable SignedIn me,
            HttpServletRequest request) {
        CommentService.Receipt receipt = me != null && me.manages(post(postId).authorId())
                ? commentService.reply(postId, me, input)
                : limit.within(request, () -> commentService.comment(postId, input, false, null));
        URI location = URI.create(addresses.absolute(
                "/posts/" + postId + "/comments/" + receipt.comment().id() + ".json"));
        return ResponseEntity.created(location).body(CommentJson.of(receipt.comment(), receipt.held()));
    }

    @DeleteMapping(ONE)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable long postId, @PathVariable long id, @AuthenticationPrincipal SignedIn me) {
        moderation.delete(postId, id, me);
    }

    private Article post(long id) {
        return posts.withId(id).orElseThrow(NotFound::new);
    }

    record CommentJson(
            long id,
            @Nullable Long parentId,
            String commenter,
            boolean byAuthor,
            String body,
            String html,
            String status,
            Instant createdAt) {

        static CommentJson of(CommentCard comment, boolean held) {
            return new CommentJson(
                    comment.id(),
                    comment.parentId(),
                    comment.commenter(),
                    comment.byAuthor(),
                    comment.body(),
                    comment.html(),
                    held ? "pending" : "approved",
                    comment.createdAt());
        }
    }
}
