package blog.daybook.writing;

import blog.daybook.accounts.AppPasswordService;
import blog.daybook.accounts.Authors;
import blog.daybook.accounts.SignedIn;
import blog.daybook.messages.InvalidInput;
import blog.daybook.views.Problems;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Builds the page on which an author looks after their own account. */
@Component
class ProfilePages {

    private static final String VIEW = "desk/profile";

    private final Authors authors;
    private final AppPasswordService scripts;
    private final Problems problems;

    ProfilePages(Authors authors, AppPasswordService scripts, Problems problems) {
        this.authors = authors;
        this.scripts = scripts;
        this.problems = problems;
    }

    ModelAndView of(SignedIn me) {
        return fill(new ModelAndView(VIEW), me);
    }

    ModelAndView refused(SignedIn me, InvalidInput input) {
        return fill(problems.of(input).form(VIEW), me);
    }

    private ModelAndView fill(ModelAndView page, SignedIn me) {
        return page.addObject("profile", authors.require(me.id()).profile())
                .addObject("appPasswords", scripts.of(me.id()));
    }
}
