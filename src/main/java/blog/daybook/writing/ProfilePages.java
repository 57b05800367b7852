package blog.daybook.writing;

import blog.daybook.accounts.Authors;
import blog.daybook.accounts.ScriptAccess;
import blog.daybook.accounts.SignedIn;
import blog.daybook.messages.InvalidInput;
import blog.daybook.views.Problems;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Builds the page on which an author looks after their own account. */
@Component
@ConditionalOnWebApplication
class ProfilePages {

    private static final String VIEW = "desk/profile";

    private final Authors authors;
    private final ScriptAccess scripts;
    private final Problems problems;

    ProfilePages(Authors authors, ScriptAccess scripts, Problems problems) {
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
