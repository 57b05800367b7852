package blog.daybook.admin;

import blog.daybook.accounts.Accounts;
import blog.daybook.accounts.Author;
import blog.daybook.accounts.Authors;
import blog.daybook.accounts.Profile;
import blog.daybook.accounts.Role;
import blog.daybook.messages.InvalidInput;
import blog.daybook.views.Flash;
import blog.daybook.views.Problems;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/accounts")
class AccountsController {

    private static final String VIEW = "desk/accounts";

    private final Accounts accounts;
    private final Authors authors;
    private final Problems problems;
    private final Flash flash;

    AccountsController(Accounts accounts, Authors authors, Problems problems, Flash flash) {
        this.accounts = accounts;
        this.authors = authors;
        this.problems = problems;
        this.flash = flash;
    }

    @GetMapping
    ModelAndView index() {
        return fill(new ModelAndView(VIEW), "", new Profile("", "", ""), Role.AUTHOR);
    }

    @PostMapping
    ModelAndView create(
            @RequestParam(defaultValue = "") String username,
            Profile profile,
            @RequestParam(defaultValue = "AUTHOR") Role role,
            @RequestParam(defaultValue = "") String password,
            RedirectAttributes redirect) {
        try {
            Author author = accounts.add(username, profile, role, password);
            return new ModelAndView(
                    flash.redirect("/admin/accounts", redirect, "flash.accountAdded", author.username()));
        } catch (InvalidInput e) {
            return fill(problems.of(e).form(VIEW), username, profile, role);
        }
    }

    private ModelAndView fill(ModelAndView page, String username, Profile profile, Role role) {
        return page.addObject("authors", authors.findAllByOrderByUsername())
                .addObject("username", username)
                .addObject("profile", profile)
                .addObject("role", role);
    }
}
