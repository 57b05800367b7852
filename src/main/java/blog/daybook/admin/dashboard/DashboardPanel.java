package blog.daybook.admin.dashboard;

import blog.daybook.accounts.SignedIn;
import java.util.Optional;
import org.springframework.web.servlet.ModelAndView;

/** A part of the dashboard that another package provides. */
public interface DashboardPanel {

    /** The view's template finds its model as {@code panel.model}. */
    Optional<ModelAndView> shownTo(SignedIn me);
}
