package blog.daybook.writing.lists;

import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.Status;
import blog.daybook.posts.editing.ManagedPosts;
import blog.daybook.posts.editing.Trash;
import blog.daybook.views.Flash;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/trash")
class TrashController {

    private final Trash trash;
    private final ManagedPosts managed;
    private final Flash flash;

    TrashController(Trash trash, ManagedPosts managed, Flash flash) {
        this.trash = trash;
        this.managed = managed;
        this.flash = flash;
    }

    @PostMapping("/{id}/restore")
    String restore(@PathVariable long id, @AuthenticationPrincipal SignedIn me, RedirectAttributes redirect) {
        trash.restore(id, me);
        return flash.redirect("/admin/posts/" + id, redirect, "flash.restored");
    }

    @GetMapping
    String confirmEmptying(@AuthenticationPrincipal SignedIn me, Model model) {
        model.addAttribute("count", managed.count(me, ManagedPosts.Filter.of(Status.TRASHED)));
        return "desk/empty-trash";
    }

    @DeleteMapping
    String empty(@AuthenticationPrincipal SignedIn me, RedirectAttributes redirect) {
        return flash.redirect("/admin/posts", redirect, "flash.emptied", trash.empty(me));
    }
}
