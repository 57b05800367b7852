package blog.daybook.newsletter.web;

import blog.daybook.api.Lists;
import blog.daybook.newsletter.subscribers.Subscriber;
import blog.daybook.newsletter.subscribers.SubscriberAdministration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class SubscribersResource {

    private static final String PATH = SubscribersController.PATH + ".json";
    private static final int PER_PAGE = 100;

    private final SubscriberAdministration subscribers;
    private final Lists lists;

    SubscribersResource(SubscriberAdministration subscribers, Lists lists) {
        this.subscribers = subscribers;
        this.lists = lists;
    }

    @GetMapping(PATH)
    ResponseEntity<List<SubscriberJson>> index(SubscriberQuery query, Lists.PageParameters page) {
        return lists.of(
                subscribers
                        .search(query.q(), query.wantedStatus(), page.pageable(PER_PAGE))
                        .map(SubscriberJson::of),
                PATH,
                query.parameters());
    }

    record SubscriberJson(
            long id,
            String email,
            String status,
            String source,
            Instant createdAt,
            @Nullable Instant consentedAt,
            @Nullable Instant stoppedAt) {

        static SubscriberJson of(Subscriber subscriber) {
            return new SubscriberJson(
                    subscriber.id(),
                    subscriber.email(),
                    subscriber.status().key(),
                    subscriber.source().key(),
                    subscriber.createdAt(),
                    subscriber.consentedAt(),
                    subscriber.stoppedAt());
        }
    }
}
