package blog.daybook.signin;

import blog.daybook.accounts.Authors;
import blog.daybook.accounts.OneTimeCodes;
import blog.daybook.accounts.SecondFactors;
import blog.daybook.accounts.SignedIn;
import blog.daybook.messages.InvalidInput;
import blog.daybook.security.PageAuthentication;
import blog.daybook.security.SessionCookies;
import blog.daybook.site.Site;
import blog.daybook.views.Flash;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Turning the second factor off and making new recovery codes both need a code, so a session alone can do neither. */
@Controller
@RequestMapping(SecondFactorController.PATH)
class SecondFactorController {

    static final String PATH = "/admin/profile/second-factor";

    private static final String SETUP_VIEW = "desk/sign-in/second-factor-setup";
    private static final String MANAGE_VIEW = "desk/sign-in/second-factor";
    private static final String CODES_VIEW = "desk/sign-in/recovery-codes";

    private final SecondFactors secondFactors;
    private final Authors authors;
    private final PageAuthentication authentication;
    private final SessionCookies cookies;
    private final Site site;
    private final Flash flash;

    SecondFactorController(
            SecondFactors secondFactors,
            Authors authors,
            PageAuthentication authentication,
            SessionCookies cookies,
            Site site,
            Flash flash) {
        this.secondFactors = secondFactors;
        this.authors = authors;
        this.authentication = authentication;
        this.cookies = cookies;
        this.site = site;
        this.flash = flash;
    }

    @GetMapping
    String show(@AuthenticationPrincipal SignedIn me, Model model) {
        model.addAttribute("form", new CodeForm(""));
        return page(me, OneTimeCodes.newSecret(), model);
    }

    /** The secret comes back with the form, so nothing is stored until a code has shown that the app has it. */
    @PostMapping
    String turnOn(
            @RequestParam String secret,
            @ModelAttribute("form") CodeForm form,
            BindingResult result,
            @AuthenticationPrincipal SignedIn me,
            Model model,
            HttpServletRequest request,
            HttpServletResponse response) {
        if (!OneTimeCodes.isSecret(secret)) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST);
        }
        try {
            SecondFactors.TurnedOn turnedOn = secondFactors.turnOn(me.id(), secret, form.code());
            cookies.start(turnedOn.credentials(), false, request, response);
            model.addAttribute("codes", turnedOn.recoveryCodes());
            return CODES_VIEW;
        } catch (InvalidInput e) {
            e.addTo(result);
            return page(me, secret, model);
        }
    }

    @PostMapping("/recovery-codes")
    String renewRecoveryCodes(
            @ModelAttribute("form") CodeForm form,
            BindingResult result,
            @AuthenticationPrincipal SignedIn me,
            Model model,
            HttpServletRequest request) {
        if (!authentication.checkCode(me, form.code(), request)) {
            return refuse(result, me, model);
        }
        model.addAttribute("codes", secondFactors.renewRecoveryCodes(me.id()));
        return CODES_VIEW;
    }

    @DeleteMapping
    String turnOff(
            @ModelAttribute("form") CodeForm form,
            BindingResult result,
            @AuthenticationPrincipal SignedIn me,
            Model model,
            HttpServletRequest request,
            RedirectAttributes redirect) {
        if (!authentication.checkCode(me, form.code(), request)) {
            return refuse(result, me, model);
        }
        secondFactors.turnOff(me.id());
        return flash.redirect("/admin/profile", redirect, "secondFactor.turnedOff");
    }

    private String refuse(BindingResult result, SignedIn me, Model model) {
        result.rejectValue("code", "secondFactor.wrong");
        return page(me, OneTimeCodes.newSecret(), model);
    }

    private String page(SignedIn me, String secretForSetup, Model model) {
        if (authors.require(me.id()).hasSecondFactor()) {
            model.addAttribute("left", secondFactors.recoveryCodesLeft(me.id()));
            return MANAGE_VIEW;
        }
        String address = OneTimeCodes.setupAddress(site.settings().title(), me.username(), secretForSetup);
        model.addAttribute("secret", secretForSetup)
                .addAttribute("setupAddress", address)
                .addAttribute("qr", QrDrawing.of(address));
        return SETUP_VIEW;
    }
}
