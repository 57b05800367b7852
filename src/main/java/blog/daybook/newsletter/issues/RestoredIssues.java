package blog.daybook.newsletter.issues;

import blog.daybook.database.backup.RestoreStep;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Pauses every issue that was not finished when a backup was taken, because it may have gone out since. That holds even for
 * a draft or a post that is still scheduled, which its author may have published early.
 */
class RestoredIssues implements RestoreStep {

    @Override
    public void apply(DataSource restored) {
        JdbcClient.create(restored).sql("""
                update newsletter_issues set problem = 'RESTORED', problem_detail = '',
                    state = case when state = 'STOPPED' then state else 'PAUSED' end
                where state in ('WANTED', 'SENDING', 'PAUSED', 'STOPPED')""").update();
    }
}
