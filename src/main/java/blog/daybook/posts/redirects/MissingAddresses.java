package blog.daybook.posts.redirects;

import blog.daybook.posts.Visibility;
import blog.daybook.posts.queries.RowMappers;
import blog.daybook.routes.Route;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.support.TransactionTemplate;

/** Counts the addresses that readers ask for in vain. A request only counts in memory, and a timer saves the counts. */
@Service
public class MissingAddresses {

    private static final Logger LOG = LoggerFactory.getLogger(MissingAddresses.class);
    private static final int KEPT = 500;
    private static final int SHOWN = 50;
    private static final int LONGEST = 300;
    private static final Duration FORGOTTEN_AFTER = Duration.ofDays(30);

    /** Any other query is left out, because it may hold something private. */
    private static final Pattern POST_NUMBER = Pattern.compile("(?:^|&)((?:p|id|page_id|post)=[0-9]{1,12})(?:&|$)");

    private static final Pattern PROBE =
            Pattern.compile("/\\.|/(wp-(admin|login|includes|config)|xmlrpc\\.php|cgi-bin)");

    /** When it is full, Caffeine keeps the keys that are used most often. */
    private final Cache<String, LongAdder> unsaved =
            Caffeine.newBuilder().maximumSize(KEPT).build();

    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;
    private final PostSuggestions suggestions;
    private final Clock clock;

    MissingAddresses(JdbcClient jdbc, TransactionTemplate transactions, PostSuggestions suggestions, Clock clock) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.suggestions = suggestions;
        this.clock = clock;
    }

    /** The path is decoded, and the query is not. */
    public void count(String path, @Nullable String query) {
        if (path.length() <= LONGEST && !PROBE.matcher(path).find()) {
            Matcher number = POST_NUMBER.matcher(query == null ? "" : query);
            String source = Redirects.sourceOf(number.find() ? path + "?" + number.group(1) : path);
            unsaved.get(source, first -> new LongAdder()).increment();
        }
    }

    /** Those that were asked for most often, and have neither a redirect nor a public post by now. */
    public List<MissingAddress> mostRequested() {
        save();
        List<Map.Entry<String, Long>> rows = jdbc.sql("""
                        select m.source, m.requests from missing_addresses m
                        where m.asked_at > :since
                        and not exists (select 1 from redirects r where r.source = m.source)
                        and not exists (select 1 from posts p where p.path = m.source || '/' and %s)
                        order by m.requests desc, m.source limit :shown""".formatted(Visibility.isPublic("p")))
                .param("since", RowMappers.timestamp(clock.instant().minus(FORGOTTEN_AFTER)))
                .param("now", RowMappers.timestamp(clock.instant()))
                .param("shown", SHOWN)
                .query((row, index) -> Map.entry(row.getString("source"), row.getLong("requests")))
                .list();
        Map<String, PostSuggestions.Suggestion> found =
                suggestions.forAddresses(rows.stream().map(Map.Entry::getKey).toList());
        return rows.stream()
                .filter(row -> !Route.isBuiltIn(row.getKey()))
                .map(row -> new MissingAddress(row.getKey(), row.getValue(), found.get(row.getKey())))
                .toList();
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.MINUTES)
    synchronized void save() {
        Map<String, LongAdder> counts = new TreeMap<>(unsaved.asMap());
        if (counts.isEmpty()) {
            return;
        }
        unsaved.invalidateAll(counts.keySet());
        try {
            transactions.executeWithoutResult(status -> {
                counts.forEach((source, requests) -> add(source, requests.sum()));
                trim();
            });
        } catch (DataAccessException | TransactionException e) {
            // Two nodes may add the same address at once. The counts are only a hint, so they are not tried again.
            LOG.debug("Cannot save the counts of missing addresses", e);
        }
    }

    private void add(String source, long requests) {
        Object[] values = {requests, RowMappers.timestamp(clock.instant()), source};
        int updated = jdbc.sql("update missing_addresses set requests = requests + ?, asked_at = ? where source = ?")
                .params(values)
                .update();
        if (updated == 0) {
            jdbc.sql("insert into missing_addresses (requests, asked_at, source) values (?, ?, ?)")
                    .params(values)
                    .update();
        }
    }

    private void trim() {
        jdbc.sql("delete from missing_addresses where asked_at <= ?")
                .param(RowMappers.timestamp(clock.instant().minus(FORGOTTEN_AFTER)))
                .update();
        jdbc.sql("""
                delete from missing_addresses where source not in
                (select source from missing_addresses order by requests desc, asked_at desc, source limit ?)""").param(KEPT).update();
    }
}
