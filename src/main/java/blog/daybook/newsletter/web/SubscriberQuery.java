package blog.daybook.newsletter.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.messages.Checks;
import blog.daybook.newsletter.subscribers.SubscriberStatus;
import blog.daybook.text.Text;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.util.UriUtils;

/** The parameters that narrow the list, on its page and as JSON. */
record SubscriberQuery(String q, String status) {

    SubscriberQuery {
        q = Text.cut(Text.line(q), 300);
        status = Text.key(Text.line(status));
    }

    /** Null for all of them. */
    @Nullable
    SubscriberStatus wantedStatus() {
        try {
            return Checks.choice(SubscriberStatus.values(), status);
        } catch (IllegalArgumentException unknown) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST, null, unknown);
        }
    }

    /** Those that are set, percent-encoded for the links to other pages. */
    Map<String, String> parameters() {
        Map<String, String> set = new TreeMap<>(Map.of("q", UriUtils.encode(q, UTF_8), "status", status));
        set.values().removeIf(String::isEmpty);
        return set;
    }
}
