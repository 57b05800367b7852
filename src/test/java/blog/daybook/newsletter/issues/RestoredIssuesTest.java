package blog.daybook.newsletter.issues;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.database.Installation;
import blog.daybook.database.Installation.On;
import blog.daybook.database.engine.Engine;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

@Tag("slow")
class RestoredIssuesTest {

    @Test
    void theRestoreCommandPausesWhatWasScheduledOrUnderWay(@TempDir Path folder) {
        Installation blog = Installation.on(On.H2, folder.resolve("data")).filled();
        blog.use(beans -> new JdbcTemplate(beans.getBean(Engine.class).direct()).update("""
                update newsletter_issues set state = case post_id when 1 then 'WANTED' when 2 then 'SENDING' else 'SENT' end"""));
        Path backup = folder.resolve("backup.zip");
        blog.run("backup", backup).succeeded();

        blog.run("restore", backup, "--force").succeeded();

        blog.use(beans -> assertThat(
                        new JdbcTemplate(beans.getBean(Engine.class).direct())
                                .queryForList("select state from newsletter_issues order by post_id", String.class))
                .containsExactly("PAUSED", "PAUSED", "SENT"));
    }
}
