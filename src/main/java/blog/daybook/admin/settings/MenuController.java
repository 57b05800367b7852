package blog.daybook.admin.settings;

import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.Kind;
import blog.daybook.posts.Status;
import blog.daybook.posts.editing.ManagedPosts;
import blog.daybook.site.MenuItem;
import blog.daybook.site.Setting;
import blog.daybook.site.SettingsStore;
import blog.daybook.site.Site;
import blog.daybook.views.Flash;
import java.util.Map;
import org.springframework.data.domain.PageRequest;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/settings/menu")
class MenuController {

    private static final int PAGES_SUGGESTED = 100;

    private final SettingsStore store;
    private final Site site;
    private final ManagedPosts posts;
    private final Flash flash;

    MenuController(SettingsStore store, Site site, ManagedPosts posts, Flash flash) {
        this.store = store;
        this.site = site;
        this.posts = posts;
        this.flash = flash;
    }

    @GetMapping
    ModelAndView edit(@AuthenticationPrincipal SignedIn me) {
        return page(me).addObject("form", MenuForm.of(site.settings().menu()));
    }

    @PutMapping
    ModelAndView update(
            @ModelAttribute("form") MenuForm form,
            BindingResult result,
            @AuthenticationPrincipal SignedIn me,
            RedirectAttributes redirect) {
        form.check(result);
        String menu = MenuItem.format(form.menu());
        if (store.isFixed(Setting.MENU)) {
            result.reject("settings.fixed", new Object[] {"DAYBOOK_MENU"}, null);
        } else if (!result.hasErrors() && !store.accepts(Setting.MENU, menu)) {
            result.reject("menu.invalid.long");
        }
        if (result.hasErrors()) {
            return page(me);
        }
        store.change(Map.of(Setting.MENU, menu));
        return new ModelAndView(flash.redirect("/admin/settings/menu", redirect, "flash.saved"));
    }

    private ModelAndView page(SignedIn me) {
        ManagedPosts.Filter publicPages = ManagedPosts.Filter.of(Status.PUBLISHED, Kind.PAGE);
        return new ModelAndView("desk/settings-menu")
                .addObject("fixed", store.isFixed(Setting.MENU))
                .addObject(
                        "pages",
                        posts.page(me, publicPages, PageRequest.ofSize(PAGES_SUGGESTED))
                                .getContent());
    }
}
