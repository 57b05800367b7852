package blog.daybook.signin.links;

import blog.daybook.mail.Mailer;
import blog.daybook.routes.SignInPage;
import blog.daybook.security.SignInThrottle;
import blog.daybook.text.Text;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

/** Gives the same answer whether or not the account exists. */
@Controller
@RequestMapping("/admin/forgot-password")
class ForgottenPasswordController {

    private static final String VIEW = "desk/sign-in/forgot";

    private final PasswordLinkService links;
    private final SignInThrottle throttle;
    private final Mailer mailer;

    ForgottenPasswordController(PasswordLinkService links, SignInThrottle throttle, Mailer mailer) {
        this.links = links;
        this.throttle = throttle;
        this.mailer = mailer;
    }

    @ModelAttribute("canMail")
    boolean canMail() {
        return mailer.isConfigured();
    }

    @GetMapping
    String show(Model model) {
        model.addAttribute("form", new ForgottenForm(""));
        return VIEW;
    }

    @PostMapping
    String ask(@Valid @ModelAttribute("form") ForgottenForm form, BindingResult result, HttpServletRequest request) {
        if (result.hasErrors() || !canMail()) {
            return VIEW;
        }
        throttle.countAsFailure(request);
        links.askFor(form.username());
        return "redirect:" + SignInPage.saying(SignInPage.Notice.LINK_SENT);
    }

    record ForgottenForm(
            @NotBlank(message = "{forgot.blank}") String username) {

        ForgottenForm(@Nullable String username) {
            this.username = Text.line(username);
        }
    }
}
