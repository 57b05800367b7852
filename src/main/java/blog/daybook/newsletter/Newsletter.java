package blog.daybook.newsletter;

import blog.daybook.mail.Mailer;
import blog.daybook.site.Site;
import org.springframework.stereotype.Component;

/** Says whether the newsletter is on, which takes both its setting and a mail server. */
@Component
public class Newsletter {

    private final Site site;
    private final Mailer mailer;

    Newsletter(Site site, Mailer mailer) {
        this.site = site;
        this.mailer = mailer;
    }

    public boolean isOn() {
        return mailer.isConfigured() && isSwitchedOn();
    }

    /** Whether the setting is on and has no effect, because no mail server is set up. */
    public boolean lacksMail() {
        return !mailer.isConfigured() && isSwitchedOn();
    }

    private boolean isSwitchedOn() {
        return site.settingsOrLastKnown().newsletter();
    }
}
