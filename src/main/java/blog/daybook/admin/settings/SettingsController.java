package blog.daybook.admin.settings;

import blog.daybook.messages.InvalidInput;
import blog.daybook.site.Setting;
import blog.daybook.site.SettingsForm;
import blog.daybook.site.SettingsStore;
import blog.daybook.views.Flash;
import jakarta.validation.Valid;
import java.util.Map;
import java.util.function.Function;
import org.springframework.beans.propertyeditors.StringTrimmerEditor;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/settings")
class SettingsController {

    private final SettingsStore store;
    private final SettingsChoices choices;
    private final Flash flash;

    SettingsController(SettingsStore store, SettingsChoices choices, Flash flash) {
        this.store = store;
        this.choices = choices;
        this.flash = flash;
    }

    @InitBinder("form")
    void trimText(WebDataBinder binder) {
        binder.registerCustomEditor(String.class, new StringTrimmerEditor("\r", false));
    }

    @GetMapping
    ModelAndView edit() {
        return page(Map.of());
    }

    @PutMapping
    ModelAndView update(
            @Valid @ModelAttribute("form") SettingsForm form, BindingResult result, RedirectAttributes redirect) {
        Map<Setting, String> typed = form.values();
        typed.keySet().removeIf(store::isFixed);
        if (!result.hasErrors()) {
            try {
                store.change(typed);
                return new ModelAndView(flash.redirect("/admin/settings", redirect, "flash.saved"));
            } catch (InvalidInput e) {
                e.addTo(result);
            }
        }
        // The page replaces the form by one that also has the fields that were not sent, which would drop its errors.
        return page(typed).addObject(BindingResult.MODEL_KEY_PREFIX + "form", result);
    }

    private ModelAndView page(Map<Setting, String> typed) {
        Function<Setting, String> stored = store.values();
        return choices.addTo(new ModelAndView("desk/settings"))
                .addObject("form", SettingsForm.of(setting -> typed.getOrDefault(setting, stored.apply(setting))));
    }
}
