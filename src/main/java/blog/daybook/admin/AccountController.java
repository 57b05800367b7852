package blog.daybook.admin;

import blog.daybook.accounts.Accounts;
import blog.daybook.accounts.Author;
import blog.daybook.accounts.Authors;
import blog.daybook.accounts.Profile;
import blog.daybook.accounts.Role;
import blog.daybook.messages.InvalidInput;
import blog.daybook.views.Flash;
import blog.daybook.views.Problems;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/accounts/{id}")
class AccountController {

    private static final String VIEW = "desk/account";

    private final Accounts accounts;
    private final Authors authors;
    private final Problems problems;
    private final Flash flash;

    AccountController(Accounts accounts, Authors authors, Problems problems, Flash flash) {
        this.accounts = accounts;
        this.authors = authors;
        this.problems = problems;
        this.flash = flash;
    }

    @GetMapping
    ModelAndView edit(@PathVariable long id) {
        Author author = authors.require(id);
        return new ModelAndView(
                VIEW,
                Map.of(
                        "author",
                        author,
                        "profile",
                        author.profile(),
                        "role",
                        author.role(),
                        "enabled",
                        author.enabled()));
    }

    @PutMapping
    ModelAndView update(
            @PathVariable long id,
            Profile profile,
            @RequestParam Role role,
            @RequestParam(defaultValue = "false") boolean enabled,
            @RequestParam(defaultValue = "") String password,
            RedirectAttributes redirect) {
        try {
            accounts.administer(id, profile, role, enabled, password);
            return new ModelAndView(flash.redirect("/admin/accounts", redirect, "flash.saved"));
        } catch (InvalidInput e) {
            return problems.of(e)
                    .form(VIEW)
                    .addAllObjects(Map.of(
                            "author", authors.require(id), "profile", profile, "role", role, "enabled", enabled));
        }
    }
}
