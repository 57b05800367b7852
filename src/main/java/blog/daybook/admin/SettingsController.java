package blog.daybook.admin;

import blog.daybook.messages.InvalidInput;
import blog.daybook.site.Setting;
import blog.daybook.site.SettingsStore;
import blog.daybook.views.Flash;
import blog.daybook.views.Layout;
import blog.daybook.views.Problems;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/settings")
class SettingsController {

    private static final String VIEW = "desk/settings";

    private final SettingsStore store;
    private final Layout layout;
    private final Problems problems;
    private final Flash flash;

    SettingsController(SettingsStore store, Layout layout, Problems problems, Flash flash) {
        this.store = store;
        this.layout = layout;
        this.problems = problems;
        this.flash = flash;
    }

    @GetMapping
    ModelAndView edit() {
        return fill(new ModelAndView(VIEW), Map.of());
    }

    @PutMapping
    ModelAndView update(@RequestParam Map<String, String> fields, RedirectAttributes redirect) {
        Map<Setting, String> typed = new EnumMap<>(Setting.class);
        for (Setting setting : Setting.values()) {
            String value = fields.get(setting.field());
            if (value != null && !store.isFixed(setting)) {
                typed.put(setting, value);
            }
        }
        try {
            store.change(typed);
            return new ModelAndView(flash.redirect("/admin/settings", redirect, "flash.saved"));
        } catch (InvalidInput e) {
            return fill(problems.of(e).form(VIEW), typed);
        }
    }

    private ModelAndView fill(ModelAndView page, Map<Setting, String> typed) {
        Function<Setting, String> stored = store.values();
        Map<String, Field> fields = Arrays.stream(Setting.values())
                .collect(Collectors.toMap(
                        Setting::field,
                        setting ->
                                new Field(typed.getOrDefault(setting, stored.apply(setting)), store.isFixed(setting))));
        return page.addObject("settings", fields)
                .addObject("languages", layout.languageChoices())
                .addObject("zones", new TreeSet<>(ZoneId.getAvailableZoneIds()));
    }

    /** A setting's value, and whether the environment has fixed it. */
    public record Field(String value, boolean fixed) {}
}
