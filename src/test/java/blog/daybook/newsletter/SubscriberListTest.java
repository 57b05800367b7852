package blog.daybook.newsletter;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import java.util.Map;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** What the tests of the list share. */
abstract class SubscriberListTest extends BlogTest {

    /** The status of everyone on the list, as an admin's script sees it. */
    Map<String, String> statuses() {
        return admin.get("/admin/subscribers.json")
                .expect(200)
                .json()
                .valueStream()
                .collect(Collectors.toMap(
                        each -> each.get("email").asString(),
                        each -> each.get("status").asString()));
    }

    JsonNode subscriber(String email) {
        return admin.get("/admin/subscribers.json?q=" + email).json().get(0);
    }

    Reply importList(String text) {
        return admin.upload("/admin/subscribers/import", "list.csv", text.getBytes(UTF_8));
    }

    long count(String rows) {
        return jdbc.sql("select count(*) from " + rows).query(Long.class).single();
    }
}
