package blog.daybook.site;

import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Small values that the blog remembers for itself. They share the table of the settings, but no form sets them. */
@Repository
public class SiteState {

    private final JdbcClient jdbc;

    SiteState(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Optional<String> find(String name) {
        return jdbc.sql("select content from settings where name = ?")
                .param(name)
                .query(String.class)
                .optional();
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void put(String name, String value) {
        remove(name);
        jdbc.sql("insert into settings (name, content) values (?, ?)")
                .params(name, value)
                .update();
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void remove(String name) {
        jdbc.sql("delete from settings where name = ?").param(name).update();
    }
}
