package blog.daybook.search;

import blog.daybook.messages.Checks;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.queries.PublicPosts;
import blog.daybook.text.Text;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.store.AlreadyClosedException;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;

/** Searches the titles, bodies and tags of public posts and pages. */
@Service
public class Search {

    public static final int MAX_QUERY_LENGTH = 300;

    private static final int SNIPPET_LENGTH = 240;
    private static final int TITLE_LENGTH = 600;

    private final Indexer indexer;
    private final PublicPosts posts;
    private final Checks checks;
    private final Clock clock;

    Search(Indexer indexer, PublicPosts posts, Checks checks, Clock clock) {
        this.indexer = indexer;
        this.posts = posts;
        this.checks = checks;
        this.clock = clock;
    }

    public Results find(String typed, Pageable page) {
        if (Text.length(typed) > MAX_QUERY_LENGTH) {
            throw checks.refusal("q", "search.long", MAX_QUERY_LENGTH);
        }
        OpenIndex index = indexer.current();
        try {
            if (index != null) {
                IndexSearcher searcher = index.searchers().acquire();
                try {
                    return find(searcher, SearchQuery.parse(typed, index.words()), page);
                } finally {
                    index.searchers().release(searcher);
                }
            }
        } catch (AlreadyClosedException e) {
            return new Results(Page.empty(page), "", true);
        } catch (IOException | InternalError e) {
            indexer.reportDamage(e);
        }
        return new Results(Page.empty(page), "", true);
    }

    private Results find(IndexSearcher searcher, SearchQuery query, Pageable page) throws IOException {
        int wanted = (int) Math.min(
                page.getOffset() + page.getPageSize(), searcher.getIndexReader().maxDoc());
        if (query.parts().isEmpty() || wanted == 0) {
            return new Results(Page.empty(page), "", indexer.isBehind());
        }
        Instant now = clock.instant();
        SpellingSuggester spellings = new SpellingSuggester(searcher, now);
        TopDocs top = searcher.search(
                query.query(now), new TopScoreDocCollectorManager(wanted, null, Integer.MAX_VALUE, false));
        List<ScoreDoc> found =
                Arrays.stream(top.scoreDocs).skip(page.getOffset()).toList();
        return new Results(
                new PageImpl<>(hits(searcher, found, query, spellings.completions(query)), page, top.totalHits.value),
                top.totalHits.value == 0 ? spellings.suggestion(query) : "",
                indexer.isBehind());
    }

    /** Each hit is checked against the database, because the index may still hold a post that is no longer public. */
    private List<Hit> hits(IndexSearcher searcher, List<ScoreDoc> found, SearchQuery query, List<String> completions)
            throws IOException {
        Snippets titles = new Snippets(
                searcher, PostDocuments.TITLE, query.highlightQuery(PostDocuments.TITLE, completions), TITLE_LENGTH);
        Snippets bodies = new Snippets(
                searcher, PostDocuments.BODY, query.highlightQuery(PostDocuments.BODY, completions), SNIPPET_LENGTH);
        StoredFields stored = searcher.storedFields();
        Map<Long, Function<PostCard, Hit>> byId = new LinkedHashMap<>();
        for (ScoreDoc each : found) {
            Document document = stored.document(each.doc);
            String title = titles.of(each.doc, document.get(PostDocuments.TITLE));
            String snippet = bodies.of(each.doc, document.get(PostDocuments.BODY));
            byId.put(Long.parseLong(document.get(PostDocuments.ID)), post -> new Hit(post, title, snippet));
        }
        Map<Long, PostCard> cards = posts.cards(byId.keySet());
        List<Hit> hits = new ArrayList<>();
        byId.forEach((id, hit) -> Optional.ofNullable(cards.get(id)).map(hit).ifPresent(hits::add));
        return hits;
    }

    /** A post that was found, with its title and a passage of its text as HTML. */
    public record Hit(PostCard post, String title, String snippet) {}

    /**
     * One page of what was found.
     *
     * @param suggestion what the reader may have meant, or empty
     * @param incomplete whether the index is still being built
     */
    public record Results(Page<Hit> hits, String suggestion, boolean incomplete) {}
}
