package blog.daybook.writing;

import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.editing.PreviewLinks;
import blog.daybook.views.Flash;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/posts/{id}/preview-link")
class PreviewLinksController {

    private final PreviewLinks links;
    private final Flash flash;

    PreviewLinksController(PreviewLinks links, Flash flash) {
        this.links = links;
        this.flash = flash;
    }

    @PostMapping
    String create(@PathVariable long id, @AuthenticationPrincipal SignedIn me, RedirectAttributes redirect) {
        links.share(id, me);
        return flash.redirect("/admin/posts/" + id, redirect, "flash.shared");
    }

    @DeleteMapping
    String delete(@PathVariable long id, @AuthenticationPrincipal SignedIn me, RedirectAttributes redirect) {
        links.revoke(id, me);
        return flash.redirect("/admin/posts/" + id, redirect, "flash.revoked");
    }
}
