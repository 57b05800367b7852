package blog.daybook.admin;

import blog.daybook.accounts.SignedIn;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.editing.ManagedPosts;
import blog.daybook.posts.editing.TagService;
import blog.daybook.posts.queries.TagCount;
import blog.daybook.posts.tags.Tag;
import blog.daybook.posts.tags.TagName;
import blog.daybook.text.Text;
import blog.daybook.views.Flash;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Map;
import org.hibernate.validator.constraints.CodePointLength;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/tags")
class TagsController {

    private final TagService tagService;
    private final ManagedPosts posts;
    private final Flash flash;

    TagsController(TagService tagService, ManagedPosts posts, Flash flash) {
        this.tagService = tagService;
        this.posts = posts;
        this.flash = flash;
    }

    @GetMapping
    String index(@AuthenticationPrincipal SignedIn me, Model model) {
        model.addAttribute("tags", posts.tags(me));
        return "desk/tags";
    }

    @GetMapping("/{id}")
    String edit(@PathVariable long id, @AuthenticationPrincipal SignedIn me, Model model) {
        List<TagCount> tags = posts.tags(me);
        TagCount used =
                tags.stream().filter(each -> each.tag().id() == id).findFirst().orElseThrow(NotFound::new);
        model.addAttribute("tags", tags)
                .addAttribute("used", used)
                .mergeAttributes(Map.of("form", new TagForm(used.tag().name())));
        return "desk/tag";
    }

    @PutMapping("/{id}")
    String rename(
            @PathVariable long id,
            @Valid @ModelAttribute("form") TagForm form,
            BindingResult result,
            @AuthenticationPrincipal SignedIn me,
            Model model,
            RedirectAttributes redirect) {
        if (result.hasErrors()) {
            return edit(id, me, model);
        }
        Tag tag = tagService.rename(id, form.name());
        return flash.redirect(
                "/admin/tags", redirect, tag.id() == id ? "flash.tagRenamed" : "flash.tagMerged", tag.name());
    }

    @DeleteMapping("/{id}")
    String delete(@PathVariable long id, RedirectAttributes redirect) {
        tagService.delete(id);
        return flash.redirect("/admin/tags", redirect, "flash.tagDeleted");
    }

    record TagForm(
            @NotBlank(message = "{invalid.name.blank}")
            @CodePointLength(max = TagName.MAX_LENGTH, message = "{invalid.long}")
            String name) {

        TagForm {
            name = Text.line(name);
        }
    }
}
