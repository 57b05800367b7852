package blog.daybook.changes;

import static java.util.Objects.requireNonNull;

import blog.daybook.changes.Change.Subject;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The one way to change content. It runs a callback in a transaction that holds the write lock of all nodes, and
 * records what the callback changed, so that caches and indexes follow. Whatever the callback reads, such as a free
 * slug, still holds when it commits. Every other writer waits meanwhile, so render text and hash passwords before.
 */
@Component
public class ContentWriteTemplate {

    private final TransactionTemplate transactions;
    private final ChangeLog log;

    ContentWriteTemplate(TransactionTemplate transactions, ChangeLog log) {
        this.transactions = transactions;
        this.log = log;
    }

    /** Joins the transaction that is under way, if there is one. */
    public <T> T execute(Function<Changes, T> write) {
        return requireNonNull(transactions.execute(transaction -> {
            log.lockForWriting();
            Changes changes = new Changes();
            T result = write.apply(changes);
            changes.recordIn(log);
            return result;
        }));
    }

    public void executeWithoutResult(Consumer<Changes> write) {
        execute(changes -> {
            write.accept(changes);
            return changes;
        });
    }

    /** What one write has changed. A write that does not say outdates everything, which is slow but never wrong. */
    public static final class Changes {

        private final Set<Map.Entry<Subject, Long>> changed = new LinkedHashSet<>();
        private boolean declared;

        private Changes() {}

        public void add(Subject subject, long id) {
            changed.add(Map.entry(subject, id));
            declared = true;
        }

        public void add(Subject subject) {
            add(subject, 0);
        }

        /** Says that the write has changed nothing that a cache holds, apart from what is added. */
        public void nothingElse() {
            declared = true;
        }

        private void recordIn(ChangeLog log) {
            if (!declared) {
                add(Subject.EVERYTHING);
            }
            log.record(changed);
        }
    }
}
