package blog.daybook.newsletter.web;

import blog.daybook.newsletter.Newsletter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;

/** Tells the readers' templates whether to show the form, and the admin why the setting has no effect. */
@ControllerAdvice(basePackages = {"blog.daybook.reading", "blog.daybook.admin.settings", "blog.daybook.newsletter"})
class NewsletterAdvice {

    private static final Logger LOG = LoggerFactory.getLogger(NewsletterAdvice.class);

    private final Newsletter newsletter;

    NewsletterAdvice(Newsletter newsletter) {
        this.newsletter = newsletter;
    }

    @ModelAttribute
    void describe(Model model) {
        model.addAttribute("newsletterOn", newsletter.isOn())
                .addAttribute("newsletterLacksMail", newsletter.lacksMail());
    }

    @EventListener(ApplicationReadyEvent.class)
    void warnWithoutMail() {
        if (newsletter.lacksMail()) {
            LOG.warn("The newsletter is switched on, but stays off until mail is set up. Set SPRING_MAIL_HOST.");
        }
    }
}
