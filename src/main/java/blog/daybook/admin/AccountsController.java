package blog.daybook.admin;

import blog.daybook.accounts.Accounts;
import blog.daybook.accounts.Author;
import blog.daybook.accounts.Authors;
import blog.daybook.accounts.NewAccount;
import blog.daybook.accounts.Profile;
import blog.daybook.accounts.Role;
import blog.daybook.messages.InvalidInput;
import blog.daybook.views.Flash;
import jakarta.validation.Valid;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/accounts")
class AccountsController {

    private final Accounts accounts;
    private final Authors authors;
    private final Flash flash;

    AccountsController(Accounts accounts, Authors authors, Flash flash) {
        this.accounts = accounts;
        this.authors = authors;
        this.flash = flash;
    }

    @GetMapping
    String index(Model model) {
        model.addAttribute("form", new NewAccount("", null, Role.AUTHOR))
                .addAttribute("profile", new Profile("", "", ""));
        return page(model);
    }

    @PostMapping
    String create(
            @Valid Profile profile,
            BindingResult profileResult,
            @Valid @ModelAttribute("form") NewAccount form,
            BindingResult result,
            Model model,
            RedirectAttributes redirect) {
        if (!profileResult.hasErrors() && !result.hasErrors()) {
            try {
                Author author = accounts.add(form, profile);
                String next = author.canSignIn() ? "/admin/accounts" : "/admin/accounts/" + author.id() + "/link";
                return flash.redirect(next, redirect, "flash.accountAdded", form.username());
            } catch (InvalidInput e) {
                e.addTo(result);
            }
        }
        return page(model);
    }

    private String page(Model model) {
        model.addAttribute("authors", authors.findAllByOrderByUsername());
        return "desk/accounts";
    }
}
