package blog.daybook.api;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.accounts.SignedIn;
import blog.daybook.messages.Checks;
import blog.daybook.messages.OneOf;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.Status;
import blog.daybook.posts.editing.ManagedPosts;
import blog.daybook.posts.editing.PostMailing;
import blog.daybook.posts.queries.PostSelection;
import blog.daybook.posts.queries.PublicPosts;
import blog.daybook.site.Addresses;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
class PostListResource {

    private static final int PER_PAGE = 20;

    private final PublicPosts publicPosts;
    private final ManagedPosts managedPosts;
    private final Lists lists;
    private final PostMailing mailing;
    private final Addresses addresses;

    PostListResource(
            PublicPosts publicPosts, ManagedPosts managedPosts, Lists lists, PostMailing mailing, Addresses addresses) {
        this.publicPosts = publicPosts;
        this.managedPosts = managedPosts;
        this.lists = lists;
        this.mailing = mailing;
        this.addresses = addresses;
    }

    @GetMapping("/posts.json")
    ResponseEntity<List<PostJson>> index(
            @Valid Filter filter, Lists.PageParameters paging, @AuthenticationPrincipal @Nullable SignedIn me) {
        Kind ofKind = requireNonNullElse(Checks.choice(Kind.values(), filter.kind()), Kind.POST);
        Scope scope = requireNonNullElse(Checks.choice(Scope.values(), filter.status()), Scope.PUBLISHED);
        Page<PostCard> cards = find(ofKind, scope, paging.pageable(PER_PAGE), me);
        Set<Long> mailed = mailing.chosenAmong(cards.map(PostCard::id).getContent());
        Page<PostJson> page = cards.map(post -> PostJson.inList(post, mailed.contains(post.id()), addresses));
        return lists.of(
                page,
                "/posts.json",
                Map.of(
                        "kind",
                        ofKind.name().toLowerCase(Locale.ROOT),
                        "status",
                        scope.name().toLowerCase(Locale.ROOT)));
    }

    private Page<PostCard> find(Kind kind, Scope scope, Pageable page, @Nullable SignedIn me) {
        if (scope == Scope.PUBLISHED) {
            return publicPosts.page(PostSelection.of(kind), page);
        }
        if (me == null) {
            throw new ResponseStatusException(HttpStatus.UNAUTHORIZED);
        }
        return managedPosts.page(
                me,
                new ManagedPosts.Filter(scope == Scope.ALL ? null : Status.valueOf(scope.name()), kind, "", true),
                page);
    }

    record Filter(
            @OneOf({"post", "page"}) @Nullable String kind,

            @OneOf({"published", "draft", "scheduled", "all"}) @Nullable
            String status) {}

    private enum Scope {
        PUBLISHED,
        DRAFT,
        SCHEDULED,
        ALL
    }
}
