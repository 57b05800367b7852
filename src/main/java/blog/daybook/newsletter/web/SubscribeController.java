package blog.daybook.newsletter.web;

import blog.daybook.mail.MailLimits;
import blog.daybook.messages.Messages;
import blog.daybook.newsletter.Newsletter;
import blog.daybook.newsletter.subscribers.SignUps;
import blog.daybook.newsletter.subscribers.SubscriberAddresses;
import blog.daybook.platform.NotFound;
import blog.daybook.platform.Refusal;
import blog.daybook.text.Text;
import blog.daybook.views.Head;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.util.StringUtils;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** The form with which readers ask for the newsletter. */
@Controller
@RequestMapping("/-/subscribe")
class SubscribeController {

    private final Newsletter newsletter;
    private final SignUps signUps;
    private final MailLimits limits;
    private final Messages messages;

    SubscribeController(Newsletter newsletter, SignUps signUps, MailLimits limits, Messages messages) {
        this.newsletter = newsletter;
        this.signUps = signUps;
        this.limits = limits;
        this.messages = messages;
    }

    @ModelAttribute
    void requireNewsletter() {
        if (!newsletter.isOn()) {
            throw new NotFound();
        }
    }

    @GetMapping
    ModelAndView form() {
        return page(new SubscribeForm("", ""), HttpStatus.OK);
    }

    /** Every good address gets the same page, whatever the list knows of it. So does a program that fills the trap. */
    @PostMapping
    ModelAndView subscribe(
            @ModelAttribute("form") SubscribeForm form, BindingResult result, HttpServletRequest request) {
        Optional<String> email = SubscriberAddresses.parse(form.email());
        if (email.isEmpty()) {
            result.rejectValue("email", "invalid.subscriber.email");
            return page(form, HttpStatus.UNPROCESSABLE_CONTENT);
        }
        try {
            limits.countRequest(request.getRemoteAddr());
        } catch (Refusal refusal) {
            result.rejectValue("email", "invalid.subscriber.often", new Object[] {refusal.limit()}, null);
            return page(form, refusal.status());
        }
        if (!form.isFromAProgram()) {
            signUps.request(email.get(), LocaleContextHolder.getLocale());
        }
        return new ModelAndView("mail-link")
                .addObject("head", Head.unindexed(messages.get("subscribe.sent.title")))
                .addObject("text", messages.get("subscribe.sent.text"));
    }

    private ModelAndView page(SubscribeForm form, HttpStatus status) {
        return new ModelAndView("subscribe", status)
                .addObject("head", Head.unindexed(messages.get("subscribe.title")))
                .addObject("typedEmail", form.email());
    }

    /** People never see {@code subject}, so whoever fills it in is a program. */
    record SubscribeForm(String email, @Nullable String subject) {

        SubscribeForm {
            email = Text.cut(Text.line(email), 300);
        }

        boolean isFromAProgram() {
            return StringUtils.hasText(subject);
        }
    }
}
