package blog.daybook.pagecache;

import blog.daybook.text.Text;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/** What the page cache learns about a page while it is being built. Controllers add to it through {@link Caching}. */
final class PageNotes {

    static final String ATTRIBUTE = PageNotes.class.getName();

    private final Set<String> namesRead = new HashSet<>();
    private Predicate<String> othersRead = name -> false;
    private long @Nullable [] shownComments;
    private boolean worthKeeping = true;

    static PageNotes start(Request request) {
        PageNotes notes = new PageNotes();
        request.setAttribute(ATTRIBUTE, notes);
        return notes;
    }

    void reads(String parameter) {
        namesRead.add(Text.key(parameter));
    }

    void reads(Predicate<String> parameters) {
        othersRead = othersRead.or(parameters);
    }

    void shows(long[] commentsOfPosts) {
        shownComments = commentsOfPosts;
    }

    void notWorthKeeping() {
        worthKeeping = false;
    }

    long @Nullable [] shownComments() {
        return shownComments;
    }

    Predicate<String> readParameters() {
        return othersRead.or(Set.copyOf(namesRead)::contains);
    }

    /** A page is not kept under any of the endless other spellings of its path, nor for a query that changed it. */
    boolean allowsKeeping(PageQuery query) {
        return worthKeeping && query.key().hasProperPath() && query.isAnsweredDespite(readParameters());
    }
}
