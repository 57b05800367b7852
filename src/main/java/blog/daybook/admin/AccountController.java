package blog.daybook.admin;

import blog.daybook.accounts.Accounts;
import blog.daybook.accounts.Author;
import blog.daybook.accounts.Authors;
import blog.daybook.accounts.Profile;
import blog.daybook.accounts.Role;
import blog.daybook.accounts.ValidPassword;
import blog.daybook.messages.InvalidInput;
import blog.daybook.views.Flash;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.StringUtils;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/accounts/{id}")
class AccountController {

    private static final String VIEW = "desk/account";

    private final Accounts accounts;
    private final Authors authors;
    private final Flash flash;

    AccountController(Accounts accounts, Authors authors, Flash flash) {
        this.accounts = accounts;
        this.authors = authors;
        this.flash = flash;
    }

    @GetMapping
    String edit(@PathVariable long id, Model model) {
        Author author = authors.require(id);
        model.addAttribute("author", author)
                .addAttribute("profile", author.profile())
                .addAttribute("form", new AccountForm(author.role(), author.enabled(), null));
        return VIEW;
    }

    @PutMapping
    String update(
            @PathVariable long id,
            @Valid Profile profile,
            BindingResult profileResult,
            @Valid @ModelAttribute("form") AccountForm form,
            BindingResult result,
            Model model,
            RedirectAttributes redirect) {
        if (!profileResult.hasErrors() && !result.hasErrors()) {
            try {
                accounts.administer(id, profile, form.role(), form.enabled(), form.password());
                return flash.redirect("/admin/accounts", redirect, "flash.saved");
            } catch (InvalidInput e) {
                e.addTo(result);
            }
        }
        model.addAttribute("author", authors.require(id));
        return VIEW;
    }

    /** An empty password leaves the present one. */
    record AccountForm(
            @NotNull Role role,
            Boolean enabled,
            @ValidPassword @Nullable String password) {

        AccountForm {
            enabled = Boolean.TRUE.equals(enabled);
            password = StringUtils.hasLength(password) ? password : null;
        }
    }
}
