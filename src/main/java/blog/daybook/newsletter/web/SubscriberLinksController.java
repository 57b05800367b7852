package blog.daybook.newsletter.web;

import blog.daybook.messages.Messages;
import blog.daybook.newsletter.subscribers.MailingList;
import blog.daybook.newsletter.subscribers.SignUps;
import blog.daybook.site.Site;
import blog.daybook.views.Head;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/**
 * The links in a subscriber's mail. Mail scanners follow every link, so a GET only shows a button. They work while the
 * newsletter is off, because its mail is still in people's mailboxes.
 */
@Controller
class SubscriberLinksController {

    private static final String CONFIRM = SignUps.CONFIRM_PATH + "{token}";
    private static final String UNSUBSCRIBE = MailingList.UNSUBSCRIBE_PATH + "{token}";

    private final SignUps signUps;
    private final MailingList list;
    private final Site site;
    private final Messages messages;

    SubscriberLinksController(SignUps signUps, MailingList list, Site site, Messages messages) {
        this.signUps = signUps;
        this.list = list;
        this.site = site;
        this.messages = messages;
    }

    @ModelAttribute
    void keepOutOfCaches(HttpServletResponse response) {
        response.setHeader(HttpHeaders.CACHE_CONTROL, CacheControl.noStore().getHeaderValue());
    }

    @GetMapping(CONFIRM)
    ModelAndView askToConfirm(@PathVariable String token) {
        return signUps.mayConfirm(token) ? question("subscribe.confirm") : notFound("subscribe.expired");
    }

    @PostMapping(CONFIRM)
    ModelAndView confirm(@PathVariable String token) {
        return signUps.confirm(token) ? page("subscribe.confirmed") : notFound("subscribe.expired");
    }

    @GetMapping(UNSUBSCRIBE)
    ModelAndView askToUnsubscribe(@PathVariable String token) {
        return list.findByUnsubscribeToken(token).isPresent()
                ? question("subscribe.leave")
                : notFound("subscribe.unknown");
    }

    /** Mail programs post here too, as RFC 8058 describes, and must not be redirected. */
    @PostMapping(UNSUBSCRIBE)
    ModelAndView unsubscribe(@PathVariable String token) {
        return list.unsubscribe(token) ? page("subscribe.left") : notFound("subscribe.unknown");
    }

    private ModelAndView question(String key) {
        return page(key).addObject("button", messages.get(key + ".button"));
    }

    private ModelAndView notFound(String key) {
        ModelAndView page = page(key);
        page.setStatus(HttpStatus.NOT_FOUND);
        return page;
    }

    private ModelAndView page(String key) {
        return new ModelAndView("mail-link")
                .addObject("head", Head.unindexed(messages.get(key + ".title")))
                .addObject("text", messages.get(key + ".text", site.settings().title()));
    }
}
