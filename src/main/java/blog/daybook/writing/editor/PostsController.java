package blog.daybook.writing.editor;

import blog.daybook.accounts.SignedIn;
import blog.daybook.messages.Checks;
import blog.daybook.messages.InvalidInput;
import blog.daybook.messages.Messages;
import blog.daybook.posts.Kind;
import blog.daybook.posts.Post;
import blog.daybook.posts.Status;
import blog.daybook.posts.editing.EditConflict;
import blog.daybook.posts.editing.PostService;
import blog.daybook.posts.editing.Trash;
import blog.daybook.posts.rendering.HtmlPresenter;
import blog.daybook.site.TypedDates;
import blog.daybook.views.Flash;
import java.time.Clock;
import java.util.List;
import org.springframework.dao.DataAccessException;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.TransactionException;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class PostsController {

    private static final String ONE = "/posts/{id:[0-9]+}";

    private final PostService publishing;
    private final Trash trash;
    private final EditorPages pages;
    private final Checks checks;
    private final TypedDates dates;
    private final HtmlPresenter presenter;
    private final Messages messages;
    private final Flash flash;
    private final Clock clock;

    PostsController(
            PostService publishing,
            Trash trash,
            EditorPages pages,
            Checks checks,
            TypedDates dates,
            HtmlPresenter presenter,
            Messages messages,
            Flash flash,
            Clock clock) {
        this.publishing = publishing;
        this.trash = trash;
        this.pages = pages;
        this.checks = checks;
        this.dates = dates;
        this.presenter = presenter;
        this.messages = messages;
        this.flash = flash;
        this.clock = clock;
    }

    @GetMapping("/posts/new")
    ModelAndView blank(@RequestParam(defaultValue = "post") String kind, @AuthenticationPrincipal SignedIn me) {
        return pages.blank(me, kind.equalsIgnoreCase("page") ? Kind.PAGE : Kind.POST);
    }

    @GetMapping(ONE + "/edit")
    ModelAndView edit(@PathVariable long id, @AuthenticationPrincipal SignedIn me) {
        return pages.editing(id, me);
    }

    @PostMapping("/posts")
    ModelAndView create(PostForm form, @AuthenticationPrincipal SignedIn me, RedirectAttributes redirect) {
        try {
            return saved(
                    publishing.create(me, form.basis(), edit -> form.applyTo(edit.published(true), checks, dates)),
                    redirect);
        } catch (InvalidInput | DataAccessException | TransactionException e) {
            return pages.failed(null, me, form, e);
        }
    }

    @RequestMapping(
            path = ONE,
            method = {RequestMethod.PUT, RequestMethod.PATCH})
    ModelAndView update(
            @PathVariable long id, PostForm form, @AuthenticationPrincipal SignedIn me, RedirectAttributes redirect) {
        try {
            return saved(publishing.update(id, me, form.basis(), edit -> form.applyTo(edit, checks, dates)), redirect);
        } catch (EditConflict e) {
            return pages.conflict(id, me, form, e);
        } catch (InvalidInput | DataAccessException | TransactionException e) {
            return pages.failed(id, me, form, e);
        }
    }

    @DeleteMapping(ONE)
    String delete(@PathVariable long id, @AuthenticationPrincipal SignedIn me, RedirectAttributes redirect) {
        trash.put(id, me);
        return flash.redirect("/admin/posts", redirect, "flash.trashed");
    }

    private ModelAndView saved(Post post, RedirectAttributes redirect) {
        Status status = post.status(clock.instant());
        String page = status == Status.DRAFT ? "/posts/" + post.id() + "/edit" : "/admin/posts/" + post.id();
        String saved = "flash.saved." + status;
        List<String> warnings = presenter.warnings(post.html());
        return new ModelAndView(
                warnings.isEmpty()
                        ? flash.redirect(page, redirect, saved)
                        : flash.redirect(
                                page,
                                redirect,
                                "flash.saved.warning",
                                messages.get(saved),
                                String.join(" ", warnings)));
    }
}
