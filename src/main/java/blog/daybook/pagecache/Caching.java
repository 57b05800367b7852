package blog.daybook.pagecache;

import blog.daybook.changes.Change.Subject;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/** What a controller can tell the page cache about the page that it is making. */
public final class Caching {

    private Caching() {}

    /**
     * The posts whose comments the page shows or counts, so that a comment elsewhere leaves it in the cache. A page
     * that does not say is dropped at every comment, which is slower but never wrong.
     */
    public static void showsCommentsOf(List<Long> postIds) {
        notes().ifPresent(notes ->
                notes.shows(postIds.stream().mapToLong(id -> id).toArray()));
    }

    /** For the page of one post, so that a {@link PageListener} knows which post is being read. */
    public static void showsPost(long postId) {
        notes().ifPresent(notes -> notes.showsPost(postId));
    }

    /** For a subject whose changes outdate only the pages that say so. Outside a request, this does nothing. */
    public static void dependsOn(Subject subject) {
        notes().ifPresent(notes -> notes.dependsOn(subject));
    }

    /** For a page that reads the raw query string: the names, in lower case, that could change it. */
    public static void readsParameters(Predicate<String> names) {
        notes().ifPresent(notes -> notes.reads(names));
    }

    /** For pages of which there are endlessly many, such as empty archives. */
    public static void notWorthKeeping() {
        notes().ifPresent(PageNotes::notWorthKeeping);
    }

    private static Optional<PageNotes> notes() {
        return Optional.ofNullable(RequestContextHolder.getRequestAttributes())
                .map(request -> (PageNotes) request.getAttribute(PageNotes.ATTRIBUTE, RequestAttributes.SCOPE_REQUEST));
    }
}
