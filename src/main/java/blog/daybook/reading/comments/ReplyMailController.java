package blog.daybook.reading.comments;

import blog.daybook.mail.replies.ReplyMails;
import blog.daybook.mail.replies.ReplySubscribers;
import blog.daybook.mail.replies.ReplySubscribers.Subscriber;
import blog.daybook.messages.Messages;
import blog.daybook.views.Head;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** The links in mail about replies. Mail scanners follow every link, so a GET only shows a button. */
@Controller
class ReplyMailController {

    private static final String CONFIRM = ReplyMails.CONFIRM_PATH + "{token}";
    private static final String STOP = ReplyMails.STOP_PATH + "{token}";

    private final ReplySubscribers subscribers;
    private final Messages messages;

    ReplyMailController(ReplySubscribers subscribers, Messages messages) {
        this.subscribers = subscribers;
        this.messages = messages;
    }

    @ModelAttribute
    void keepOutOfCaches(HttpServletResponse response) {
        response.setHeader(HttpHeaders.CACHE_CONTROL, CacheControl.noStore().getHeaderValue());
    }

    @GetMapping(CONFIRM)
    ModelAndView askToConfirm(@PathVariable String token) {
        return ask(subscribers.withConfirmToken(token), "replies.confirm");
    }

    @PostMapping(CONFIRM)
    ModelAndView confirm(@PathVariable String token) {
        return act(subscribers.withConfirmToken(token), subscribers::confirm, "replies.confirmed");
    }

    @GetMapping(STOP)
    ModelAndView askToStop(@PathVariable String token) {
        return ask(subscribers.withStopToken(token), "replies.stop");
    }

    /** Mail programs post here too, as RFC 8058 describes, and must not be redirected. */
    @PostMapping(STOP)
    ModelAndView stop(@PathVariable String token) {
        return act(subscribers.withStopToken(token), subscribers::stop, "replies.stopped");
    }

    private ModelAndView ask(Optional<Subscriber> subscriber, String key) {
        return subscriber.isPresent()
                ? page(key, HttpStatus.OK).addObject("button", messages.get(key + ".button"))
                : expired();
    }

    private ModelAndView act(Optional<Subscriber> subscriber, Consumer<Subscriber> action, String key) {
        subscriber.ifPresent(action);
        return subscriber.isPresent() ? page(key, HttpStatus.OK) : expired();
    }

    private ModelAndView expired() {
        return page("replies.expired", HttpStatus.NOT_FOUND);
    }

    private ModelAndView page(String key, HttpStatus status) {
        return new ModelAndView("mail-link", status)
                .addObject("head", Head.unindexed(messages.get(key + ".title")))
                .addObject("text", messages.get(key + ".text"));
    }
}
