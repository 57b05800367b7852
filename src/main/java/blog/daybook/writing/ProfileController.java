package blog.daybook.writing;

import blog.daybook.accounts.Accounts;
import blog.daybook.accounts.AppPasswordService;
import blog.daybook.accounts.Author;
import blog.daybook.accounts.Authors;
import blog.daybook.accounts.PasswordForm;
import blog.daybook.accounts.Profile;
import blog.daybook.accounts.SignedIn;
import blog.daybook.accounts.sessions.Session;
import blog.daybook.accounts.sessions.Sessions;
import blog.daybook.posts.editing.Bylines;
import blog.daybook.routes.SignInPage;
import blog.daybook.security.PageAuthentication;
import blog.daybook.text.Text;
import blog.daybook.views.Flash;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.Map;
import java.util.Objects;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The page on which authors look after their own account. */
@Controller
@RequestMapping("/admin/profile")
class ProfileController {

    private final Accounts accounts;
    private final Authors authors;
    private final AppPasswordService appPasswords;
    private final Sessions sessions;
    private final Flash flash;
    private final Bylines bylines;
    private final PageAuthentication passwords;

    ProfileController(
            Accounts accounts,
            Authors authors,
            AppPasswordService appPasswords,
            Sessions sessions,
            Flash flash,
            Bylines bylines,
            PageAuthentication passwords) {
        this.accounts = accounts;
        this.authors = authors;
        this.appPasswords = appPasswords;
        this.sessions = sessions;
        this.flash = flash;
        this.bylines = bylines;
        this.passwords = passwords;
    }

    /** Null for an author who uses HTTP Basic. */
    @ModelAttribute("currentSession")
    @Nullable
    Session currentSession(Authentication authentication) {
        return authentication.getDetails() instanceof Session session ? session : null;
    }

    /** A form that has just been sent is in the model already, and stays there with its errors. */
    @GetMapping
    String show(@AuthenticationPrincipal SignedIn me, Model model) {
        Author author = authors.require(me.id());
        model.mergeAttributes(Map.of(
                "profile", author.profile(),
                "hasSecondFactor", author.hasSecondFactor(),
                "sessions", sessions.of(me.id()),
                "passwordForm", new PasswordForm("", ""),
                "currentPasswordForm", new CurrentPasswordForm(""),
                "appPasswordForm", new AppPasswordForm(""),
                "appPasswords", appPasswords.of(me.id())));
        return "desk/profile";
    }

    @PutMapping
    String update(
            @Valid Profile profile,
            BindingResult result,
            @AuthenticationPrincipal SignedIn me,
            Model model,
            RedirectAttributes redirect) {
        if (result.hasErrors()) {
            return show(me, model);
        }
        accounts.describe(me.id(), profile);
        if (bylines.countOutdated(me, me.displayName()) > 0) {
            redirect.addAttribute("was", me.displayName());
            return flash.redirect("/admin/profile/byline", redirect, "flash.saved");
        }
        return flash.redirect("/admin/profile", redirect, "flash.saved");
    }

    /** This ends every session. With HTTP Basic the answer is a page, since a redirect would get the old password. */
    @PutMapping("/password")
    String changePassword(
            @Valid PasswordForm form,
            BindingResult result,
            CurrentPasswordForm current,
            BindingResult currentResult,
            @AuthenticationPrincipal SignedIn me,
            Model model,
            HttpServletRequest request) {
        form.requireSameAgain(result);
        // A request with HTTP Basic carries the current password anyway.
        boolean inSession = model.getAttribute("currentSession") != null;
        if (inSession && !passwords.isPassword(me, current.currentPassword(), request)) {
            currentResult.rejectValue("currentPassword", "profile.password.wrong");
        }
        if (result.hasErrors() || currentResult.hasErrors()) {
            return show(me, model);
        }
        accounts.changePassword(me.id(), form.password());
        if (inSession) {
            return "redirect:" + SignInPage.saying(SignInPage.Notice.NEW_PASSWORD);
        }
        model.addAttribute("passwordChanged", true);
        return show(me, model);
    }

    /** Answers with a page and not a redirect, so that the password never travels in a cookie. */
    @PostMapping("/app-passwords")
    String addAppPassword(
            @Valid AppPasswordForm form, BindingResult result, @AuthenticationPrincipal SignedIn me, Model model) {
        if (!result.hasErrors()) {
            model.addAttribute("secret", appPasswords.issue(me.id(), form.label()))
                    .addAttribute(new AppPasswordForm(""));
        }
        return show(me, model);
    }

    @DeleteMapping("/app-passwords/{id}")
    String revokeAppPassword(@PathVariable long id, @AuthenticationPrincipal SignedIn me, RedirectAttributes redirect) {
        appPasswords.revoke(me.id(), id);
        return flash.redirect("/admin/profile", redirect, "flash.appPasswordRevoked");
    }

    record CurrentPasswordForm(
            @BindParam("current_password") String currentPassword) {

        CurrentPasswordForm {
            currentPassword = Objects.requireNonNullElse(currentPassword, "");
        }
    }

    record AppPasswordForm(
            @NotBlank(message = "{invalid.name.blank}") @CodePointLength(max = 100, message = "{invalid.long}")
            String label) {

        AppPasswordForm {
            label = Text.line(label);
        }
    }
}
