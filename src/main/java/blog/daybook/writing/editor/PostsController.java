package blog.daybook.writing.editor;

import blog.daybook.accounts.SignedIn;
import blog.daybook.messages.InvalidInput;
import blog.daybook.messages.Messages;
import blog.daybook.posts.Kind;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Posts;
import blog.daybook.posts.Status;
import blog.daybook.posts.editing.EditConflict;
import blog.daybook.posts.editing.MenuPages;
import blog.daybook.posts.editing.PostService;
import blog.daybook.posts.editing.TranslationService;
import blog.daybook.posts.editing.Trash;
import blog.daybook.posts.rendering.HtmlPresenter;
import blog.daybook.security.ContentSecurityPolicy;
import blog.daybook.site.TypedDates;
import blog.daybook.views.Flash;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.time.Clock;
import java.util.List;
import org.springframework.dao.DataAccessException;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.TransactionException;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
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

    private final PostService postService;
    private final Trash trash;
    private final EditorPages pages;
    private final Posts posts;
    private final TypedDates dates;
    private final TranslationService translations;
    private final HtmlPresenter presenter;
    private final Messages messages;
    private final Flash flash;
    private final Clock clock;
    private final MenuPages menu;

    PostsController(
            PostService postService,
            Trash trash,
            EditorPages pages,
            Posts posts,
            TypedDates dates,
            TranslationService translations,
            HtmlPresenter presenter,
            Messages messages,
            Flash flash,
            Clock clock,
            MenuPages menu) {
        this.postService = postService;
        this.trash = trash;
        this.pages = pages;
        this.posts = posts;
        this.dates = dates;
        this.translations = translations;
        this.presenter = presenter;
        this.messages = messages;
        this.flash = flash;
        this.clock = clock;
        this.menu = menu;
    }

    @ModelAttribute
    void allowImportMap(HttpServletResponse response) {
        response.setHeader(ContentSecurityPolicy.HEADER, pages.contentSecurityPolicy());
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
    ModelAndView create(
            @Valid @ModelAttribute("form") PostForm form,
            BindingResult result,
            EditorState state,
            @AuthenticationPrincipal SignedIn me,
            RedirectAttributes redirect) {
        try {
            if (!result.hasErrors()) {
                PostEdit defaults = new PostEdit().published(true);
                PostEdit edit = defaults.merge(form.toEdit(defaults, state, dates, translations));
                Post post = postService.create(me, state.basis(), edit, form.mailing());
                menu.choose(post, me, form.inMenu());
                return saved(post, redirect);
            }
        } catch (InvalidInput e) {
            e.addTo(result);
        } catch (DataAccessException | TransactionException e) {
            return pages.failed(null, result, e);
        }
        return pages.invalid(null, me);
    }

    @RequestMapping(
            path = ONE,
            method = {RequestMethod.PUT, RequestMethod.PATCH})
    ModelAndView update(
            @PathVariable long id,
            @Valid @ModelAttribute("form") PostForm form,
            BindingResult result,
            EditorState state,
            @AuthenticationPrincipal SignedIn me,
            RedirectAttributes redirect) {
        try {
            if (!result.hasErrors()) {
                PostEdit before = posts.managedBy(me, id).edit();
                PostEdit edit = form.toEdit(before, state, dates, translations);
                Post post = postService.update(id, me, state.basis(), edit, form.mailing());
                menu.choose(post, me, form.inMenu());
                return before.published() && !post.isPublished()
                        ? new ModelAndView(flash.redirect("/posts/" + id + "/edit", redirect, "editor.unpublished"))
                        : saved(post, redirect);
            }
        } catch (InvalidInput e) {
            e.addTo(result);
        } catch (EditConflict e) {
            return pages.conflict(id, me, e);
        } catch (DataAccessException | TransactionException e) {
            return pages.failed(id, result, e);
        }
        return pages.invalid(id, me);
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
