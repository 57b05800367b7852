package blog.daybook.writing.editor;

import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.Kind;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Posts;
import blog.daybook.posts.Revision;
import blog.daybook.posts.Status;
import blog.daybook.posts.editing.EditConflict;
import blog.daybook.posts.editing.RevisionService;
import blog.daybook.posts.queries.PublicTags;
import blog.daybook.site.Site;
import blog.daybook.site.TypedDates;
import blog.daybook.views.Problem;
import blog.daybook.views.Problems;
import blog.daybook.writing.revisions.Comparisons;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Builds the editor's page. When a save has failed it must manage without the database, which may be the cause. */
@Component
class EditorPages {

    private static final String VIEW = "desk/editor";
    private static final int TAGS_SUGGESTED = 500;

    private final Posts posts;
    private final RevisionService history;
    private final PublicTags tags;
    private final Problems problems;
    private final TypedDates dates;
    private final Site site;
    private final Comparisons comparisons;

    EditorPages(
            Posts posts,
            RevisionService history,
            PublicTags tags,
            Problems problems,
            TypedDates dates,
            Site site,
            Comparisons comparisons) {
        this.posts = posts;
        this.history = history;
        this.tags = tags;
        this.problems = problems;
        this.dates = dates;
        this.site = site;
        this.comparisons = comparisons;
    }

    ModelAndView blank(SignedIn me, Kind kind) {
        PostEdit blank = new PostEdit().kind(kind).name(me.displayName()).commentsOpen(kind == Kind.POST);
        return withContext(page(new ModelAndView(VIEW), null, PostForm.of(blank, "", null)), null);
    }

    ModelAndView editing(long id, SignedIn me) {
        Post post = posts.managedBy(me, id);
        Optional<Revision> pending = history.pending(post, me);
        PostEdit edit = pending.map(Revision::edit).orElseGet(post::edit);
        PostForm form = PostForm.of(
                edit,
                dates.format(edit.publishedAt()),
                pending.map(Revision::postVersion).orElse(post.version()));
        return withContext(page(new ModelAndView(VIEW), id, form), post).addObject("pending", pending.orElse(null));
    }

    ModelAndView failed(@Nullable Long id, SignedIn me, PostForm form, RuntimeException failure) {
        Problem problem = problems.of(failure);
        if (problem.status().is5xxServerError()) {
            return page(problem.form(VIEW), id, form);
        }
        return withContext(page(problem.form(VIEW), id, form), id == null ? null : posts.managedBy(me, id));
    }

    ModelAndView conflict(long id, SignedIn me, PostForm mine, EditConflict conflict) {
        Post theirs = posts.managedBy(me, id);
        return withContext(
                        page(new ModelAndView(VIEW, HttpStatus.CONFLICT), id, mine.basedOn(theirs.version())), theirs)
                .addObject("theirs", theirs)
                .addObject("diff", comparisons.between(theirs.edit(), conflict.refused()));
    }

    private ModelAndView page(ModelAndView page, @Nullable Long id, PostForm form) {
        return page.addObject("id", id)
                .addObject("form", form)
                .addObject("zone", site.settingsOrLastKnown().zone());
    }

    private ModelAndView withContext(ModelAndView page, @Nullable Post post) {
        Status status = post == null ? Status.DRAFT : post.status(site.now());
        return page.addObject("status", status)
                .addObject("live", status != Status.DRAFT)
                .addObject(
                        "knownTags",
                        tags.all().stream()
                                .limit(TAGS_SUGGESTED)
                                .map(used -> used.tag().name())
                                .toList());
    }
}
