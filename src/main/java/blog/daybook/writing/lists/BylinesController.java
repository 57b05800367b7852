package blog.daybook.writing.lists;

import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.editing.Bylines;
import blog.daybook.text.Text;
import blog.daybook.views.Flash;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** After authors have renamed themselves, it offers to put the new name on their posts. */
@Controller
@RequestMapping("/admin/profile/byline")
class BylinesController {

    private final Bylines bylines;
    private final Flash flash;

    BylinesController(Bylines bylines, Flash flash) {
        this.bylines = bylines;
        this.flash = flash;
    }

    @GetMapping
    String offer(@RequestParam String was, @AuthenticationPrincipal SignedIn me, Model model) {
        long count = bylines.countOutdated(me, Text.line(was));
        if (count == 0) {
            return "redirect:/admin/profile";
        }
        model.addAttribute("was", Text.line(was)).addAttribute("count", count);
        return "desk/byline";
    }

    @PutMapping
    String update(@RequestParam String was, @AuthenticationPrincipal SignedIn me, RedirectAttributes redirect) {
        return flash.redirect("/admin/profile", redirect, "byline.changed", bylines.replace(me, Text.line(was)));
    }
}
