package blog.daybook.fediverse.web;

import blog.daybook.fediverse.actors.Blocks;
import blog.daybook.fediverse.actors.Followers;
import blog.daybook.fediverse.delivery.FailingInboxes;
import blog.daybook.fediverse.inbox.Blocking;
import blog.daybook.messages.InvalidInput;
import blog.daybook.site.Addresses;
import blog.daybook.views.Flash;
import blog.daybook.views.Paging;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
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
@RequestMapping(FediverseDeskController.PATH)
class FediverseDeskController {

    static final String PATH = "/admin/fediverse";

    private static final int PER_PAGE = 50;

    private final Followers followers;
    private final FailingInboxes failing;
    private final Blocks blocks;
    private final Blocking blocking;
    private final Addresses addresses;
    private final Flash flash;

    FediverseDeskController(
            Followers followers,
            FailingInboxes failing,
            Blocks blocks,
            Blocking blocking,
            Addresses addresses,
            Flash flash) {
        this.followers = followers;
        this.failing = failing;
        this.blocks = blocks;
        this.blocking = blocking;
        this.addresses = addresses;
        this.flash = flash;
    }

    @GetMapping
    ModelAndView index(@RequestParam(defaultValue = "1") int page) {
        return page(page).addObject("form", new BlockForm(""));
    }

    @PostMapping("/blocks")
    ModelAndView block(
            @Valid @ModelAttribute("form") BlockForm form, BindingResult result, RedirectAttributes redirect) {
        if (!result.hasErrors()) {
            try {
                String target = blocking.block(form.target());
                return new ModelAndView(flash.redirect(PATH, redirect, "flash.fediverse.blocked", target));
            } catch (InvalidInput e) {
                e.addTo(result);
            }
        }
        return page(1);
    }

    @DeleteMapping("/blocks/{id}")
    String unblock(@PathVariable long id, RedirectAttributes redirect) {
        blocking.unblock(id);
        return flash.redirect(PATH, redirect, "flash.fediverse.unblocked");
    }

    private ModelAndView page(int number) {
        Page<Followers.Follower> page = followers.page(Paging.requested(number, PER_PAGE));
        return new ModelAndView("desk/fediverse")
                .addObject("secure", addresses.isSecure())
                .addObject("followers", page.getContent())
                .addObject("total", page.getTotalElements())
                .addObject("paging", Paging.of(page, addresses.local(PATH)))
                .addObject("failing", failing.byServer())
                .addObject("blocks", blocks.all());
    }

    record BlockForm(
            @NotBlank(message = "{invalid.fediverse.block}") String target) {}
}
