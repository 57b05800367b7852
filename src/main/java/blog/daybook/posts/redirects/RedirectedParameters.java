package blog.daybook.posts.redirects;

import blog.daybook.changes.Change;
import java.util.Set;
import java.util.function.Supplier;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.util.function.SingletonSupplier;

/** Knows which query parameters of the home page lead somewhere else, such as WordPress's {@code /?p=123}. */
@Repository
public class RedirectedParameters {

    private final JdbcClient jdbc;
    private volatile Supplier<Set<String>> names = SingletonSupplier.of(this::read)::obtain;

    RedirectedParameters(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The name of the first parameter of each such old address, in lower case. */
    public Set<String> names() {
        return names.get();
    }

    private Set<String> read() {
        return jdbc.sql("""
                select distinct substring(source from 3 for position('=' in source || '=') - 3) as name
                from redirects where source like '/?%'""")
                .query((row, index) ->
                        row.getString("name").replaceFirst("&.*", "").replace('+', ' '))
                .set();
    }

    @EventListener
    @Order(Change.BEFORE_PAGES)
    void forget(Change change) {
        if (change.concerns(Change.Subject.REDIRECTS)) {
            names = SingletonSupplier.of(this::read)::obtain;
        }
    }
}
