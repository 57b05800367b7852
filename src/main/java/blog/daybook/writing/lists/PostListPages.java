package blog.daybook.writing.lists;

import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.Status;
import blog.daybook.posts.editing.ManagedPosts;
import blog.daybook.posts.editing.PostFinder;
import blog.daybook.site.Addresses;
import blog.daybook.views.Paging;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Builds the list of posts and the list of pages. */
@Component
class PostListPages {

    private static final int PER_PAGE = 30;

    private final ManagedPosts posts;
    private final PostFinder finder;
    private final Addresses addresses;

    PostListPages(ManagedPosts posts, PostFinder finder, Addresses addresses) {
        this.posts = posts;
        this.finder = finder;
        this.addresses = addresses;
    }

    ModelAndView of(ListQuery query, SignedIn me) {
        Page<PostCard> found = finder.idAt(query.q())
                .map(id -> posts.withIds(me, List.of(id)))
                .filter(atAddress -> !atAddress.isEmpty())
                .<Page<PostCard>>map(PageImpl::new)
                .orElseGet(() -> posts.page(me, query.filter(), Paging.requested(query.number(), PER_PAGE)));
        return new ModelAndView("desk/posts")
                .addObject("query", query)
                .addObject("counts", countsByStatus(query, me))
                .addObject("posts", found.getContent())
                .addObject("paging", Paging.of(found, addresses.subPath() + query.address()));
    }

    /** The tabs lead away from a search, so their numbers leave it out. */
    private Map<Status, Long> countsByStatus(ListQuery query, SignedIn me) {
        Map<Status, Long> counts = new EnumMap<>(Status.class);
        for (Status status : Status.values()) {
            counts.put(status, posts.count(me, new ListQuery(status, query.kind(), "", null).filter()));
        }
        return counts;
    }
}
