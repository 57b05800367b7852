package blog.daybook.admin.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import blog.daybook.testing.TestClock;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

class SystemPageTest extends BlogTest {

    @Test
    void plainHttpOnOnesOwnComputerIsMentionedOnlyOnTheSystemPage() {
        assertThat(admin.get("/admin/system").texts(".warning h2")).containsExactly("The blog does not use https yet");
        assertThat(admin.get("/admin/").html().select(".problems")).isEmpty();
    }

    @Test
    void failingJobsAreShownWithTheirLastErrorToAdminsOnly() {
        addFailedJob("mail", "An earlier error");
        addFailedJob("mail", "Connection <refused>");
        addFailedJob("daily-backup", "No space left");
        addFailedJob("thumbnail", "Broken");

        Reply page = admin.get("/admin/system").expect(200);

        assertThat(page.texts(".warning pre"))
                .containsExactly("No space left", "Connection <refused>", "thumbnail: Broken");
        assertThat(page.html().text()).contains("2 messages could not be sent");
        assertThat(admin.get("/admin/").texts(".problems a"))
                .containsExactly("The daily backup has failed", "Mail is failing", "Background jobs are failing");
        assertThat(ada.get("/admin/").html().select(".problems")).isEmpty();
    }

    private void addFailedJob(String kind, String error) {
        write(() -> jdbc.sql("""
                insert into jobs (kind, payload, priority, survives_restore, due_at, attempts, last_error)
                values (?, '1', 1, true, ?, 1, ?)""")
                .params(kind, TestClock.START.plusSeconds(3600).atOffset(ZoneOffset.UTC), error)
                .update());
    }
}
