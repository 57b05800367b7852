package blog.daybook.testing;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import javax.sql.DataSource;
import net.ttddyy.dsproxy.support.ProxyDataSourceBuilder;
import org.springframework.beans.factory.config.BeanPostProcessor;

/** Records the SQL that requests run, and can hold a request up in the middle of its work. */
public final class Statements implements BeanPostProcessor {

    private final List<String> seen = new CopyOnWriteArrayList<>();
    private volatile Consumer<String> listener = sql -> {};

    public List<String> during(Runnable requests) {
        seen.clear();
        listen(seen::add);
        try {
            requests.run();
        } finally {
            listen(sql -> {});
        }
        return List.copyOf(seen);
    }

    /** The listener runs on the request's thread, after each statement. */
    public void listen(Consumer<String> afterStatement) {
        listener = afterStatement;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (!(bean instanceof DataSource dataSource)) {
            return bean;
        }
        return ProxyDataSourceBuilder.create(dataSource)
                .afterQuery((execution, queries) -> {
                    if (Thread.currentThread().getName().startsWith("http-")) {
                        queries.forEach(query -> listener.accept(query.getQuery()));
                    }
                })
                .build();
    }
}
