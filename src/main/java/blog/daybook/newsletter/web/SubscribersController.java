package blog.daybook.newsletter.web;

import blog.daybook.messages.InvalidInput;
import blog.daybook.newsletter.subscribers.MailingList;
import blog.daybook.newsletter.subscribers.Subscriber;
import blog.daybook.newsletter.subscribers.SubscriberAdministration;
import blog.daybook.newsletter.subscribers.SubscriberStatus;
import blog.daybook.site.Addresses;
import blog.daybook.text.Text;
import blog.daybook.views.Flash;
import blog.daybook.views.Paging;
import java.util.List;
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
import org.springframework.web.util.UriComponentsBuilder;

@Controller
@RequestMapping(SubscribersController.PATH)
class SubscribersController {

    static final String PATH = "/admin/subscribers";

    private static final int PER_PAGE = 50;

    private final SubscriberAdministration subscribers;
    private final MailingList list;
    private final SubscriberChart chart;
    private final Addresses addresses;
    private final Flash flash;

    SubscribersController(
            SubscriberAdministration subscribers,
            MailingList list,
            SubscriberChart chart,
            Addresses addresses,
            Flash flash) {
        this.subscribers = subscribers;
        this.list = list;
        this.chart = chart;
        this.addresses = addresses;
        this.flash = flash;
    }

    @GetMapping
    ModelAndView index(SubscriberQuery query, @RequestParam(defaultValue = "1") int page) {
        return page(query, page).addObject("form", new AddressForm(""));
    }

    @PostMapping
    ModelAndView add(@ModelAttribute("form") AddressForm form, BindingResult result, RedirectAttributes redirect) {
        try {
            subscribers.add(form.email());
            return new ModelAndView(flash.redirect(PATH, redirect, "subscribers.added"));
        } catch (InvalidInput e) {
            e.addTo(result);
            return page(new SubscriberQuery("", ""), 1);
        }
    }

    @GetMapping("/{id:[0-9]+}")
    ModelAndView show(@PathVariable long id) {
        return new ModelAndView("desk/subscribers/subscriber").addObject("subscriber", subscribers.require(id));
    }

    @PostMapping("/{id:[0-9]+}/unsubscribe")
    String unsubscribe(@PathVariable long id, RedirectAttributes redirect) {
        list.stop(subscribers.require(id).id(), SubscriberStatus.UNSUBSCRIBED);
        return flash.redirect(PATH + "/" + id, redirect, "subscribers.stopped");
    }

    @DeleteMapping("/{id:[0-9]+}")
    String erase(@PathVariable long id, RedirectAttributes redirect) {
        subscribers.erase(id);
        return flash.redirect(PATH, redirect, "subscribers.erased");
    }

    private ModelAndView page(SubscriberQuery query, int number) {
        Page<Subscriber> found =
                subscribers.search(query.q(), query.wantedStatus(), Paging.requested(number, PER_PAGE));
        UriComponentsBuilder url = UriComponentsBuilder.fromPath(addresses.local(PATH));
        query.parameters().forEach(url::queryParam);
        boolean overview = number == 1 && query.parameters().isEmpty();
        return new ModelAndView("desk/subscribers/list")
                .addObject("query", query)
                .addObject("subscribers", found.getContent())
                .addObject("total", found.getTotalElements())
                .addObject("counts", subscribers.countByStatus())
                .addObject("bars", overview && !found.isEmpty() ? chart.bars() : List.of())
                .addObject("paging", Paging.of(found, url.build().toUriString()));
    }

    record AddressForm(String email) {

        AddressForm {
            email = Text.line(email);
        }
    }
}
