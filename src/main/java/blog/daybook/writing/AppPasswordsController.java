package blog.daybook.writing;

import blog.daybook.accounts.AppPasswordService;
import blog.daybook.accounts.SignedIn;
import blog.daybook.messages.InvalidInput;
import blog.daybook.views.Flash;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/profile/app-passwords")
class AppPasswordsController {

    private final AppPasswordService scripts;
    private final ProfilePages pages;
    private final Flash flash;

    AppPasswordsController(AppPasswordService scripts, ProfilePages pages, Flash flash) {
        this.scripts = scripts;
        this.pages = pages;
        this.flash = flash;
    }

    /** Answers with a page, not a redirect, so that the password never travels in a cookie. */
    @PostMapping
    ModelAndView create(@RequestParam(defaultValue = "") String label, @AuthenticationPrincipal SignedIn me) {
        try {
            String secret = scripts.issue(me.id(), label);
            return pages.of(me).addObject("secret", secret);
        } catch (InvalidInput e) {
            return pages.refused(me, e).addObject("typedLabel", label);
        }
    }

    @DeleteMapping("/{id}")
    String delete(@PathVariable long id, @AuthenticationPrincipal SignedIn me, RedirectAttributes redirect) {
        scripts.revoke(me.id(), id);
        return flash.redirect("/admin/profile", redirect, "flash.appPasswordRevoked");
    }
}
