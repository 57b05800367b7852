package blog.daybook.signin.links;

import blog.daybook.accounts.Author;
import blog.daybook.accounts.Authors;
import blog.daybook.views.Flash;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Lets an admin invite an author who has no password yet, or help one who has lost theirs. */
@Controller
@RequestMapping("/admin/accounts/{id}/link")
class InvitationsController {

    private final PasswordLinkService links;
    private final Authors authors;
    private final Flash flash;

    InvitationsController(PasswordLinkService links, Authors authors, Flash flash) {
        this.links = links;
        this.authors = authors;
        this.flash = flash;
    }

    @GetMapping
    String show(@PathVariable long id, Model model) {
        Author author = authors.require(id);
        model.addAttribute("author", author).addAttribute("canMail", links.canMail(author));
        return "desk/sign-in/invite";
    }

    /** Answers with a page and not a redirect, so that the link never travels in a cookie. */
    @PostMapping
    String make(@PathVariable long id, Model model) {
        Author author = authors.require(id);
        if (author.enabled()) {
            model.addAttribute("secret", links.addressForAdmin(author));
        }
        return show(id, model);
    }

    @PostMapping("/mail")
    String mail(@PathVariable long id, Model model, RedirectAttributes redirect) {
        Author author = authors.require(id);
        if (!author.enabled() || !links.canMail(author)) {
            return show(id, model);
        }
        links.mailFromAdmin(author);
        return flash.redirect(
                "/admin/accounts", redirect, "invite.sent", author.profile().email());
    }
}
