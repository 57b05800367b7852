package blog.daybook.admin;

import blog.daybook.accounts.SignedIn;
import blog.daybook.messages.InvalidInput;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.Tag;
import blog.daybook.posts.editing.ManagedPosts;
import blog.daybook.posts.editing.TagService;
import blog.daybook.posts.queries.TagCount;
import blog.daybook.views.Flash;
import blog.daybook.views.Problems;
import java.util.List;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/tags")
class TagsController {

    private static final String EDIT = "desk/tag";

    private final TagService keeper;
    private final ManagedPosts posts;
    private final Problems problems;
    private final Flash flash;

    TagsController(TagService keeper, ManagedPosts posts, Problems problems, Flash flash) {
        this.keeper = keeper;
        this.posts = posts;
        this.problems = problems;
        this.flash = flash;
    }

    @GetMapping
    String index(@AuthenticationPrincipal SignedIn me, Model model) {
        model.addAttribute("tags", posts.tags(me));
        return "desk/tags";
    }

    @GetMapping("/{id}")
    ModelAndView edit(@PathVariable long id, @AuthenticationPrincipal SignedIn me) {
        return fill(new ModelAndView(EDIT), id, me);
    }

    @PutMapping("/{id}")
    ModelAndView rename(
            @PathVariable long id,
            @RequestParam(defaultValue = "") String name,
            @AuthenticationPrincipal SignedIn me,
            RedirectAttributes redirect) {
        try {
            Tag tag = keeper.rename(id, name);
            return new ModelAndView(flash.redirect(
                    "/admin/tags", redirect, tag.id() == id ? "flash.tagRenamed" : "flash.tagMerged", tag.name()));
        } catch (InvalidInput e) {
            return fill(problems.of(e).form(EDIT), id, me).addObject("typedName", name);
        }
    }

    @DeleteMapping("/{id}")
    String delete(@PathVariable long id, RedirectAttributes redirect) {
        keeper.delete(id);
        return flash.redirect("/admin/tags", redirect, "flash.tagDeleted");
    }

    private ModelAndView fill(ModelAndView page, long id, SignedIn me) {
        List<TagCount> tags = posts.tags(me);
        return page.addObject("tags", tags)
                .addObject(
                        "used",
                        tags.stream()
                                .filter(used -> used.tag().id() == id)
                                .findFirst()
                                .orElseThrow(NotFound::new));
    }
}
