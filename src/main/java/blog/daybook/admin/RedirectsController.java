package blog.daybook.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.messages.InvalidInput;
import blog.daybook.posts.redirects.RedirectList;
import blog.daybook.posts.redirects.Redirects;
import blog.daybook.site.Addresses;
import blog.daybook.views.Flash;
import blog.daybook.views.Paging;
import blog.daybook.views.Problems;
import java.net.URLEncoder;
import org.springframework.data.domain.Page;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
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

    private static final String VIEW = "desk/redirects";
    private static final int PER_PAGE = 50;

    private final RedirectList list;
    private final Addresses addresses;
    private final Problems problems;
    private final Flash flash;

    RedirectsController(RedirectList list, Addresses addresses, Problems problems, Flash flash) {
        this.list = list;
        this.addresses = addresses;
        this.problems = problems;
        this.flash = flash;
    }

    @GetMapping
    ModelAndView index(@RequestParam(defaultValue = "") String q, @RequestParam(defaultValue = "1") int page) {
        return fill(new ModelAndView(VIEW), q, page);
    }

    @PostMapping
    ModelAndView add(
            @RequestParam(defaultValue = "") String source,
            @RequestParam(defaultValue = "") String target,
            RedirectAttributes redirect) {
        try {
            list.add(source, target);
            return new ModelAndView(flash.redirect(PATH, redirect, "flash.redirectAdded"));
        } catch (InvalidInput e) {
            return fill(problems.of(e).form(VIEW), "", 1)
                    .addObject("source", source)
                    .addObject("target", target);
        }
    }

    @DeleteMapping("/{id}")
    String remove(@PathVariable long id, RedirectAttributes redirect) {
        list.remove(id);
        return flash.redirect(PATH, redirect, "flash.redirectRemoved");
    }

    private ModelAndView fill(ModelAndView view, String words, int number) {
        Page<Redirects.Entry> page = list.page(words, Paging.requested(number, PER_PAGE));
        String url = addresses.local(PATH) + (words.isEmpty() ? "" : "?q=" + URLEncoder.encode(words, UTF_8));
        return view.addObject("redirects", page.getContent())
                .addObject("total", page.getTotalElements())
                .addObject("q", words)
                .addObject("paging", Paging.of(page, url));
    }
}
