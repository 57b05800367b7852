package blog.daybook.mail;

import static java.util.Objects.requireNonNull;

import blog.daybook.jobs.JobKind;
import blog.daybook.jobs.JobQueue;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Mail that waits to be sent. Each message has a job, whose payload is the message's id. */
@Repository
public class Outbox {

    static final JobKind<Long> JOB = JobKind.of("mail", Long.class);

    private static final TypeReference<Map<String, String>> HEADERS = new TypeReference<>() {};

    private final JdbcClient jdbc;
    private final JobQueue jobs;

    Outbox(JdbcClient jdbc, JobQueue jobs) {
        this.jdbc = jdbc;
        this.jobs = jobs;
    }

    /** The message is sent if the caller's transaction commits. Without a mail server, it waits until there is one. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void add(PlainMail mail) {
        KeyHolder key = new GeneratedKeyHolder();
        String headers = JsonMapper.shared().writeValueAsString(mail.headers());
        jdbc.sql("insert into outbox (recipient, subject, body, headers) values (?, ?, ?, ?)")
                .params(mail.recipient(), mail.subject(), mail.body(), headers)
                .update(key, "id");
        jobs.enqueue(JOB.job(requireNonNull(key.getKey()).longValue()));
    }

    Optional<PlainMail> find(long id) {
        return jdbc.sql("select recipient, subject, body, headers from outbox where id = ?")
                .param(id)
                .query((row, index) -> new PlainMail(
                        row.getString("recipient"),
                        row.getString("subject"),
                        row.getString("body"),
                        JsonMapper.shared().readValue(row.getString("headers"), HEADERS)))
                .optional();
    }

    void remove(long id) {
        jdbc.sql("delete from outbox where id = ?").param(id).update();
    }
}
