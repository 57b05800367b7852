package blog.daybook.writing;

import blog.daybook.accounts.Accounts;
import blog.daybook.accounts.Profile;
import blog.daybook.accounts.SignedIn;
import blog.daybook.messages.InvalidInput;
import blog.daybook.views.Flash;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/profile")
class ProfileController {

    private final Accounts accounts;
    private final ProfilePages pages;
    private final Flash flash;

    ProfileController(Accounts accounts, ProfilePages pages, Flash flash) {
        this.accounts = accounts;
        this.pages = pages;
        this.flash = flash;
    }

    @GetMapping
    ModelAndView show(@AuthenticationPrincipal SignedIn me) {
        return pages.of(me);
    }

    @PutMapping
    ModelAndView update(Profile profile, @AuthenticationPrincipal SignedIn me, RedirectAttributes redirect) {
        try {
            accounts.describe(me.id(), profile);
            return new ModelAndView(flash.redirect("/admin/profile", redirect, "flash.saved"));
        } catch (InvalidInput e) {
            return pages.refused(me, e).addObject("profile", profile);
        }
    }

    /** Answers with a page, not a redirect: the browser would follow that with the old password. */
    @PutMapping("/password")
    ModelAndView changePassword(
            @RequestParam(defaultValue = "") String password,
            @RequestParam(defaultValue = "") String again,
            @AuthenticationPrincipal SignedIn me) {
        try {
            accounts.changePassword(me.id(), password, again);
            return pages.of(me).addObject("passwordChanged", true);
        } catch (InvalidInput e) {
            return pages.refused(me, e);
        }
    }
}
