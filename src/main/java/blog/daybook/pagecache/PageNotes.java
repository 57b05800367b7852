package blog.daybook.pagecache;

import blog.daybook.changes.Change.Subject;
import blog.daybook.text.Text;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/** What the page cache learns about a page while it is being built. Controllers add to it through {@link Caching}. */
final class PageNotes {

    static final String ATTRIBUTE = PageNotes.class.getName();

    private final Set<String> namesRead = new HashSet<>();
    private final Set<Subject> subjects = EnumSet.noneOf(Subject.class);
    private Predicate<String> othersRead = name -> false;
    private long @Nullable [] shownComments;
    private @Nullable Long postId;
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

    void showsPost(long id) {
        postId = id;
    }

    @Nullable
    Long postId() {
        return postId;
    }

    void dependsOn(Subject subject) {
        subjects.add(subject);
    }

    void notWorthKeeping() {
        worthKeeping = false;
    }

    PageDependencies dependencies() {
        return new PageDependencies(shownComments, Set.copyOf(subjects));
    }

    Predicate<String> readParameters() {
        return othersRead.or(Set.copyOf(namesRead)::contains);
    }

    /** A page is not kept under any of the endless other spellings of its path, nor for a query that changed it. */
    boolean allowsKeeping(PageQuery query) {
        return worthKeeping && query.key().hasProperPath() && query.isAnsweredDespite(readParameters());
    }
}
