package blog.daybook.signin;

import blog.daybook.accounts.SignedIn;
import blog.daybook.accounts.sessions.Session;
import blog.daybook.accounts.sessions.Sessions;
import blog.daybook.views.Flash;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Ends the sessions that an author's profile lists. */
@Controller
@RequestMapping("/admin/profile/sessions")
class SessionsController {

    private final Sessions sessions;
    private final Flash flash;

    SessionsController(Sessions sessions, Flash flash) {
        this.sessions = sessions;
        this.flash = flash;
    }

    @DeleteMapping("/{id}")
    String end(@PathVariable long id, @AuthenticationPrincipal SignedIn me, RedirectAttributes redirect) {
        sessions.end(me.id(), id);
        return flash.redirect("/admin/profile", redirect, "sessions.ended");
    }

    @DeleteMapping
    String endOthers(@AuthenticationPrincipal SignedIn me, Authentication authentication, RedirectAttributes redirect) {
        sessions.endAllBut(me.id(), authentication.getDetails() instanceof Session current ? current.id() : 0);
        return flash.redirect("/admin/profile", redirect, "sessions.othersEnded");
    }
}
