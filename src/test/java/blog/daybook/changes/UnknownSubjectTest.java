package blog.daybook.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.testing.BlogTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.support.TransactionTemplate;

@Tag("slow")
class UnknownSubjectTest extends BlogTest {

    @Autowired
    private TransactionTemplate asANewerNode;

    @Test
    void aNodeDropsItsCachesAndGoesOn() {
        publish("The first title");
        assertThat(reader.get("/").text()).contains("The first title");

        asANewerNode.executeWithoutResult(transaction -> {
            jdbc.sql("update change_counter set last_number = last_number + 1").update();
            jdbc.sql("update posts set title = 'Another title'").update();
            jdbc.sql("""
                    insert into changes (number, subject, subject_id, changed_at)
                    select last_number, 'NOT_YET_INVENTED', 7, current_timestamp from change_counter""").update();
        });

        await().untilAsserted(() -> assertThat(reader.get("/").text()).contains("Another title"));
        publish("A later post");
        assertThat(reader.get("/").text()).contains("A later post");
        await().untilAsserted(() ->
                assertThat(reader.get("/search?q=words").text()).contains("A later post", "Another title"));
    }
}
