package blog.daybook.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.messages.InvalidInput;
import blog.daybook.posts.redirects.MissingAddresses;
import blog.daybook.posts.redirects.RedirectList;
import blog.daybook.posts.redirects.Redirects;
import blog.daybook.site.Addresses;
import blog.daybook.views.Flash;
import blog.daybook.views.Paging;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.net.URLEncoder;
import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping(RedirectsController.PATH)
class RedirectsController {

    static final String PATH = "/admin/redirects";

    private static final int PER_PAGE = 50;

    private final RedirectList list;
    private final MissingAddresses missing;
    private final Addresses addresses;
    private final Flash flash;

    RedirectsController(RedirectList list, MissingAddresses missing, Addresses addresses, Flash flash) {
        this.missing = missing;
        this.list = list;
        this.addresses = addresses;
        this.flash = flash;
    }

    @GetMapping
    ModelAndView index(
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "1") int page,
            @RequestParam(defaultValue = "") String source) {
        return page(q, page).addObject("form", new RedirectForm(source, ""));
    }

    @PostMapping
    ModelAndView add(
            @Valid @ModelAttribute("form") RedirectForm form, BindingResult result, RedirectAttributes redirect) {
        if (!result.hasErrors()) {
            try {
                list.add(form.source(), form.target());
                return new ModelAndView(flash.redirect(PATH, redirect, "flash.redirectAdded"));
            } catch (InvalidInput e) {
                e.addTo(result);
            }
        }
        return page("", 1);
    }

    @DeleteMapping("/{id}")
    String remove(@PathVariable long id, RedirectAttributes redirect) {
        list.remove(id);
        return flash.redirect(PATH, redirect, "flash.redirectRemoved");
    }

    private ModelAndView page(String words, int number) {
        Page<Redirects.Entry> page = list.page(words, Paging.requested(number, PER_PAGE));
        String url = addresses.local(PATH) + (words.isEmpty() ? "" : "?q=" + URLEncoder.encode(words, UTF_8));
        return new ModelAndView("desk/redirects")
                .addObject("redirects", page.getContent())
                .addObject("total", page.getTotalElements())
                .addObject("missing", words.isEmpty() && number == 1 ? missing.mostRequested() : List.of())
                .addObject("q", words)
                .addObject("paging", Paging.of(page, url));
    }

    record RedirectForm(
            @NotBlank(message = "{invalid.redirect.source}") String source,
            @NotBlank(message = "{invalid.redirect.target}") String target) {}
}
