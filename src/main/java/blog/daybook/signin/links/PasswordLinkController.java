package blog.daybook.signin.links;

import blog.daybook.accounts.Accounts;
import blog.daybook.accounts.PasswordForm;
import blog.daybook.routes.SignInPage;
import blog.daybook.security.SignInThrottle;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;

/**
 * Where a link leads. Opening it changes nothing, because mail scanners open every link. Using it signs nobody in,
 * so an account's second factor is still asked for.
 */
@Controller
@RequestMapping("/admin/password/{secret}")
class PasswordLinkController {

    private static final String VIEW = "desk/sign-in/choose-password";

    private final PasswordLinks links;
    private final Accounts accounts;
    private final SignInThrottle throttle;

    PasswordLinkController(PasswordLinks links, Accounts accounts, SignInThrottle throttle) {
        this.links = links;
        this.accounts = accounts;
        this.throttle = throttle;
    }

    @ModelAttribute(name = "link", binding = false)
    PasswordLink link(@PathVariable String secret, HttpServletRequest request) {
        return throttle.attempt(
                SignInThrottle.Client.of(request, "password link"),
                () -> links.findBySecret(secret).orElseThrow(PasswordLinkController::voidLink));
    }

    @GetMapping
    String show(Model model) {
        model.addAttribute("form", new PasswordForm("", ""));
        return VIEW;
    }

    @PostMapping
    String choose(
            @ModelAttribute(name = "link", binding = false) PasswordLink link,
            @Valid @ModelAttribute("form") PasswordForm form,
            BindingResult result) {
        form.requireSameAgain(result);
        if (result.hasErrors()) {
            return VIEW;
        }
        if (!accounts.changePasswordIfStill(link.credentials(), form.password())) {
            throw voidLink();
        }
        return "redirect:" + SignInPage.saying(SignInPage.Notice.NEW_PASSWORD);
    }

    @ExceptionHandler(BadCredentialsException.class)
    @ResponseStatus(HttpStatus.NOT_FOUND)
    String explainVoidLink() {
        return "desk/sign-in/void-link";
    }

    private static BadCredentialsException voidLink() {
        return new BadCredentialsException("No such link");
    }
}
