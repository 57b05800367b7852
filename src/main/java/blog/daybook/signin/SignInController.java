package blog.daybook.signin;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.accounts.AccountDetails;
import blog.daybook.accounts.SignedIn;
import blog.daybook.accounts.sessions.Session;
import blog.daybook.mail.Mailer;
import blog.daybook.routes.SignInPage;
import blog.daybook.routes.SignInPage.Notice;
import blog.daybook.security.PageAuthentication;
import blog.daybook.security.SessionCookies;
import blog.daybook.text.Text;
import blog.daybook.views.Problems;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Signs authors in and out. It replaces {@code formLogin()}, whose filter would run before the CSRF check. */
@Controller
class SignInController {

    private static final String CODE_PATH = SignInPage.PATH + "/code";
    private static final String PASSWORD_VIEW = "desk/sign-in/password";
    private static final String CODE_VIEW = "desk/sign-in/code";

    private final PageAuthentication authentication;
    private final SessionCookies cookies;
    private final Problems problems;
    private final Mailer mailer;

    SignInController(PageAuthentication authentication, SessionCookies cookies, Problems problems, Mailer mailer) {
        this.authentication = authentication;
        this.cookies = cookies;
        this.problems = problems;
        this.mailer = mailer;
    }

    @ModelAttribute
    void addToEveryPage(@RequestParam(required = false) @Nullable String next, Model model) {
        model.addAttribute("next", SignInPage.destination(next)).addAttribute("canMail", mailer.isConfigured());
    }

    @GetMapping(SignInPage.PATH)
    String askForPassword(
            @RequestParam(required = false) @Nullable String next,
            @RequestParam(required = false) @Nullable Notice notice,
            @AuthenticationPrincipal @Nullable SignedIn me,
            Model model) {
        if (me != null && notice == null) {
            return "redirect:" + SignInPage.destination(next);
        }
        model.addAttribute("form", new SignInForm("", "")).addAttribute("said", notice);
        return PASSWORD_VIEW;
    }

    @PostMapping(SignInPage.PATH)
    ModelAndView checkPassword(
            @ModelAttribute("form") SignInForm form,
            BindingResult result,
            @RequestParam(required = false) @Nullable String next,
            HttpServletRequest request,
            HttpServletResponse response) {
        try {
            AccountDetails account = authentication.checkPassword(form.username(), form.password(), request);
            cookies.start(account.credentialsVersion(), account.hasSecondFactor(), request, response);
            String destination = SignInPage.destination(next);
            return redirect(account.hasSecondFactor() ? SignInPage.withNext(CODE_PATH, destination) : destination);
        } catch (BadCredentialsException wrong) {
            result.reject("signIn.wrong");
            return new ModelAndView(PASSWORD_VIEW);
        } catch (LockedException throttled) {
            response.setHeader(HttpHeaders.RETRY_AFTER, "60");
            return problems.of(throttled).above(result, PASSWORD_VIEW);
        }
    }

    @GetMapping(CODE_PATH)
    ModelAndView askForCode(@RequestParam(required = false) @Nullable String next, HttpServletRequest request) {
        return cookies.find(request).filter(Session::awaitingCode).isPresent()
                ? new ModelAndView(CODE_VIEW, "form", new CodeForm(""))
                : startAgain(next);
    }

    @PostMapping(CODE_PATH)
    ModelAndView checkCode(
            @ModelAttribute("form") CodeForm form,
            BindingResult result,
            @RequestParam(required = false) @Nullable String next,
            HttpServletRequest request,
            HttpServletResponse response) {
        Session session = cookies.find(request).filter(Session::awaitingCode).orElse(null);
        if (session == null) {
            return startAgain(next);
        }
        if (!authentication.checkCode(session.account(), form.code(), request)) {
            result.rejectValue("code", "secondFactor.wrong");
            return new ModelAndView(CODE_VIEW);
        }
        cookies.start(session.credentials(), false, request, response);
        return redirect(SignInPage.destination(next));
    }

    @PostMapping("/admin/sign-out")
    String signOut(HttpServletRequest request, HttpServletResponse response) {
        cookies.end(request, response);
        boolean sendsBasic = request.getHeader(HttpHeaders.AUTHORIZATION) != null;
        return "redirect:" + SignInPage.saying(sendsBasic ? Notice.STILL_BASIC : Notice.SIGNED_OUT);
    }

    private static ModelAndView startAgain(@Nullable String next) {
        return redirect(SignInPage.withNext(SignInPage.PATH, SignInPage.destination(next)));
    }

    private static ModelAndView redirect(String path) {
        return new ModelAndView("redirect:" + path);
    }

    record SignInForm(String username, String password) {

        SignInForm(@Nullable String username, @Nullable String password) {
            this.username = Text.line(username);
            this.password = requireNonNullElse(password, "");
        }
    }
}
