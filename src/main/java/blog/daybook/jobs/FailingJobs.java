package blog.daybook.jobs;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The jobs whose last attempt failed, and which wait to be tried again. */
@Repository
public class FailingJobs {

    private final JdbcClient jdbc;

    FailingJobs(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public List<Summary> byKind() {
        return jdbc.sql("""
                select f.kind, f.jobs, j.last_error
                from (select kind, count(*) as jobs, max(id) as newest from jobs
                      where last_error is not null group by kind) f
                join jobs j on j.id = f.newest
                order by f.kind""").query(Summary.class).list();
    }

    /** The error is that of the newest failing job of the kind. */
    public record Summary(String kind, long jobs, String lastError) {}
}
