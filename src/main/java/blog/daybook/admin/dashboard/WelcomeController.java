package blog.daybook.admin.dashboard;

import blog.daybook.accounts.Accounts;
import blog.daybook.accounts.Authors;
import blog.daybook.accounts.Profile;
import blog.daybook.accounts.SignedIn;
import blog.daybook.messages.InvalidInput;
import blog.daybook.site.FirstRun;
import blog.daybook.site.FirstRun.Step;
import blog.daybook.site.Setting;
import blog.daybook.site.SettingsStore;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.ModelAndView;

/** The first page of a new blog, the choice that follows it, and the dismissing of next steps. */
@Controller
@RequestMapping("/admin/welcome")
class WelcomeController {

    private final WelcomePage page;
    private final FirstRun firstRun;
    private final SettingsStore settings;
    private final Accounts accounts;
    private final Authors authors;
    private final LocaleResolver localeResolver;

    WelcomeController(
            WelcomePage page,
            FirstRun firstRun,
            SettingsStore settings,
            Accounts accounts,
            Authors authors,
            LocaleResolver localeResolver) {
        this.page = page;
        this.firstRun = firstRun;
        this.settings = settings;
        this.accounts = accounts;
        this.authors = authors;
        this.localeResolver = localeResolver;
    }

    @PostMapping
    ModelAndView save(
            @Valid @ModelAttribute("form") WelcomeForm form,
            BindingResult result,
            @AuthenticationPrincipal SignedIn me,
            HttpServletRequest request,
            HttpServletResponse response) {
        Map<Setting, String> typed = form.settings();
        typed.keySet().removeIf(settings::isFixed);
        if (!result.hasErrors()) {
            try {
                settings.change(typed);
                rename(me, form.displayName());
                firstRun.dismiss(List.of(Step.WELCOME));
                if (typed.containsKey(Setting.LANGUAGE)) {
                    localeResolver.setLocale(request, response, Locale.forLanguageTag(form.language()));
                }
                return new ModelAndView("redirect:/admin/welcome/next");
            } catch (InvalidInput e) {
                e.addTo(result);
            }
        }
        return page.withErrors();
    }

    private void rename(SignedIn me, String name) {
        if (!name.isEmpty()) {
            Profile profile = authors.require(me.id()).profile();
            accounts.describe(me.id(), new Profile(name, profile.email(), profile.biography()));
        }
    }

    @GetMapping("/next")
    String offerChoices() {
        return "desk/welcome-next";
    }

    @DeleteMapping("/steps")
    String dismiss(@RequestParam List<Step> step) {
        firstRun.dismiss(step);
        return step.contains(Step.WELCOME) ? "redirect:/admin/welcome/next" : "redirect:/admin/";
    }
}
