package blog.daybook.writing.editor;

import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.Kind;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Posts;
import blog.daybook.posts.Revision;
import blog.daybook.posts.Status;
import blog.daybook.posts.editing.EditConflict;
import blog.daybook.posts.editing.MenuPages;
import blog.daybook.posts.editing.RevisionService;
import blog.daybook.posts.queries.PublicTags;
import blog.daybook.security.ContentSecurityPolicy;
import blog.daybook.site.Settings;
import blog.daybook.site.Site;
import blog.daybook.site.TypedDates;
import blog.daybook.views.Problems;
import blog.daybook.writing.revisions.Comparisons;
import java.time.LocalDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.validation.Errors;
import org.springframework.web.servlet.ModelAndView;

/** Builds the editor's page. When a save has failed it must manage without the database, which may be the cause. */
@Component
class EditorPages {

    private static final String VIEW = "desk/editor";
    private static final int TAGS_SUGGESTED = 500;

    private final Posts posts;
    private final RevisionService revisions;
    private final PublicTags tags;
    private final Problems problems;
    private final TypedDates dates;
    private final Site site;
    private final Comparisons comparisons;
    private final EditorScripts scripts;
    private final ContentSecurityPolicy policy;
    private final MenuPages menu;

    EditorPages(
            Posts posts,
            RevisionService revisions,
            PublicTags tags,
            Problems problems,
            TypedDates dates,
            Site site,
            Comparisons comparisons,
            EditorScripts scripts,
            ContentSecurityPolicy policy,
            MenuPages menu) {
        this.posts = posts;
        this.revisions = revisions;
        this.tags = tags;
        this.problems = problems;
        this.dates = dates;
        this.site = site;
        this.comparisons = comparisons;
        this.scripts = scripts;
        this.policy = policy;
        this.menu = menu;
    }

    /** An import map must be inline, so the editor's page has a policy of its own. */
    String contentSecurityPolicy() {
        return policy.allowingInline(scripts.modules().importMap());
    }

    ModelAndView blank(SignedIn me, Kind kind) {
        PostEdit blank = new PostEdit().kind(kind).name(me.displayName()).commentsOpen(kind == Kind.POST);
        return withContext(opened(null, blank, null), null);
    }

    ModelAndView editing(long id, SignedIn me) {
        Post post = posts.managedBy(me, id);
        Optional<Revision> pending = revisions.pending(post, me);
        PostEdit edit = pending.map(Revision::edit).orElseGet(post::edit);
        int version = pending.map(Revision::postVersion).orElse(post.version());
        return withContext(opened(id, edit, version), post).addObject("pending", pending.orElse(null));
    }

    ModelAndView invalid(@Nullable Long id, SignedIn me) {
        return withContext(page(new ModelAndView(VIEW), id), id == null ? null : posts.managedBy(me, id));
    }

    ModelAndView failed(@Nullable Long id, Errors form, RuntimeException failure) {
        return page(problems.of(failure).above(form, VIEW), id);
    }

    /** The editor is now based on the other person's version, so that saving again overwrites it. */
    ModelAndView conflict(long id, SignedIn me, EditConflict conflict) {
        Post theirs = posts.managedBy(me, id);
        return withContext(page(new ModelAndView(VIEW, HttpStatus.CONFLICT), id), theirs)
                .addObject(EditorState.openedAt(theirs.version()))
                .addObject("theirs", theirs)
                .addObject("diff", comparisons.between(theirs.edit(), conflict.refused()));
    }

    private ModelAndView opened(@Nullable Long id, PostEdit post, @Nullable Integer version) {
        return page(new ModelAndView(VIEW), id)
                .addObject("form", PostForm.of(post, dates))
                .addObject(EditorState.openedAt(version));
    }

    private ModelAndView page(ModelAndView page, @Nullable Long id) {
        Settings settings = site.settingsOrLastKnown();
        return page.addObject("id", id)
                .addObject("scripts", scripts.modules())
                .addObject("blogLanguage", settings.language().toLanguageTag())
                .addObject("dollarFormulas", settings.dollarFormulas())
                .addObject("zone", settings.zone())
                .addObject("now", LocalDateTime.ofInstant(site.now(), settings.zone()));
    }

    private ModelAndView withContext(ModelAndView page, @Nullable Post post) {
        Status status = post == null ? Status.DRAFT : post.status(site.now());
        return page.addObject("status", status)
                .addObject("inMenu", menu.isFixed() ? null : post != null && menu.includes(post))
                .addObject("live", status != Status.DRAFT)
                .addObject(
                        "knownTags",
                        tags.all().stream()
                                .limit(TAGS_SUGGESTED)
                                .map(used -> used.tag().name())
                                .toList());
    }
}
