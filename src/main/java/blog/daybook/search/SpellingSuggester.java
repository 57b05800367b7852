package blog.daybook.search;

import blog.daybook.text.Text;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FuzzyTermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/** Searches the indexed words for completions of an unfinished word, and for corrections of a misspelt one. */
record SpellingSuggester(IndexSearcher searcher, Instant now) {

    private static final int MOST_COMPLETIONS = 20;
    private static final int MOST_CORRECTED_PARTS = 6;
    private static final int CANDIDATES_TRIED = 10;

    List<String> completions(SearchQuery query) throws IOException {
        SearchQuery.Part last = query.parts().get(query.parts().size() - 1);
        Terms known = known();
        List<String> words = new ArrayList<>();
        if (known == null || last.match() != SearchQuery.Match.ALSO_LONGER) {
            return words;
        }
        BytesRef start = new BytesRef(last.written());
        TermsEnum terms = known.iterator();
        BytesRef word = terms.seekCeil(start) == TermsEnum.SeekStatus.END ? null : terms.term();
        while (word != null && StringHelper.startsWith(word, start) && words.size() < MOST_COMPLETIONS) {
            words.add(word.utf8ToString());
            word = terms.next();
        }
        words.removeAll(last.words().get(0));
        return words;
    }

    /**
     * Returns the query with each unknown word replaced by the most similar word of a public post, or empty if that
     * also finds nothing.
     */
    String suggestion(SearchQuery query) throws IOException {
        if (query.parts().size() > MOST_CORRECTED_PARTS) {
            return "";
        }
        List<SearchQuery.Part> corrected = new ArrayList<>();
        for (SearchQuery.Part part : query.parts()) {
            corrected.add(part.words().size() > 1 || finds(List.of(part)) ? part : nearest(part));
        }
        return finds(corrected)
                ? corrected.stream().map(SpellingSuggester::typed).collect(Collectors.joining(" "))
                : "";
    }

    private static String typed(SearchQuery.Part part) {
        List<String> words = part.words().stream().map(forms -> forms.get(0)).toList();
        return words.size() == 1 || WordAnalyzer.isUnspaced(part.written())
                ? String.join("", words)
                : '"' + String.join(" ", words) + '"';
    }

    private SearchQuery.Part nearest(SearchQuery.Part misspelt) throws IOException {
        Terms known = known();
        int length = Text.length(misspelt.written());
        if (known == null || length < 3) {
            return misspelt;
        }
        List<Candidate> candidates = new ArrayList<>();
        FuzzyTermsEnum near = new FuzzyTermsEnum(
                known, new Term(PostDocuments.SPELLINGS, misspelt.written()), length < 5 ? 1 : 2, 0, true);
        for (BytesRef word = near.next(); word != null; word = near.next()) {
            candidates.add(new Candidate(word.utf8ToString(), near.getBoost(), near.docFreq()));
        }
        candidates.sort(Comparator.comparingDouble(Candidate::likeness)
                .thenComparingInt(Candidate::posts)
                .reversed());
        for (Candidate candidate : candidates.subList(0, Math.min(CANDIDATES_TRIED, candidates.size()))) {
            // The index also knows the words of scheduled posts, and for a while those of deleted ones.
            if (isPublic(candidate.word())) {
                return new SearchQuery.Part(List.of(List.of(candidate.word())), SearchQuery.Match.EXACTLY);
            }
        }
        return misspelt;
    }

    private boolean isPublic(String word) throws IOException {
        return searcher.count(new BooleanQuery.Builder()
                        .add(new TermQuery(new Term(PostDocuments.SPELLINGS, word)), Occur.FILTER)
                        .add(PostDocuments.publicAt(now), Occur.FILTER)
                        .build())
                > 0;
    }

    private boolean finds(List<SearchQuery.Part> parts) throws IOException {
        return searcher.count(new SearchQuery(parts).query(now)) > 0;
    }

    private @Nullable Terms known() throws IOException {
        return MultiTerms.getTerms(searcher.getIndexReader(), PostDocuments.SPELLINGS);
    }

    private record Candidate(String word, float likeness, int posts) {}
}
