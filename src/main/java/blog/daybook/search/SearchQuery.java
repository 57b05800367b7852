package blog.daybook.search;

import blog.daybook.text.Text;
import java.io.IOException;
import java.text.Normalizer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SynonymQuery;
import org.apache.lucene.search.TermQuery;

/**
 * A reader's query, split into parts that must all match. Quotation marks are the only syntax, so no query is
 * malformed.
 */
record SearchQuery(List<Part> parts) {

    private static final Pattern PIECE = Pattern.compile("[\"“„«「]([^\"“”»」]*)[\"“”»」]?|[^\\s\"“„«「]+");
    private static final int MOST_PARTS = 32;
    private static final int LONGEST_LOOSE_QUERY = 40;
    private static final Map<String, Float> WEIGHTS =
            Map.of(PostDocuments.TITLE, 4f, PostDocuments.TAGS, 3f, PostDocuments.BODY, 1f);
    private static final float WHOLE_IN_TITLE = 1000;

    static SearchQuery parse(String typed, WordAnalyzer words) throws IOException {
        String text = Normalizer.normalize(typed, Normalizer.Form.NFKC);
        List<Part> parts = new ArrayList<>();
        Matcher piece = PIECE.matcher(text);
        while (piece.find()) {
            List<List<String>> forms = words.formsIn(piece.group());
            if (piece.group(1) != null) {
                parts.add(new Part(forms, Match.EXACTLY));
            } else {
                runsIn(forms).forEach(run -> parts.add(new Part(run, matchFor(run, text))));
            }
        }
        parts.removeIf(part -> part.words().isEmpty());
        if (!parts.isEmpty()) {
            parts.add(parts.remove(parts.size() - 1).unfinished());
        }
        return new SearchQuery(parts.stream().distinct().limit(MOST_PARTS).toList());
    }

    /**
     * Groups the words into runs. Each word is its own run, except that characters of scripts without spaces stay
     * together, as do the digits of "1.39".
     */
    private static List<List<List<String>>> runsIn(List<List<String>> words) {
        List<List<List<String>>> runs = new ArrayList<>();
        String previous = "";
        for (List<String> word : words) {
            String written = word.get(0);
            boolean joined = (WordAnalyzer.isUnspaced(previous) && WordAnalyzer.isUnspaced(written))
                    || (isNumber(previous) && isNumber(written));
            if (!joined) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(word);
            previous = written;
        }
        return runs;
    }

    private static boolean isNumber(String word) {
        return !word.isEmpty() && word.chars().allMatch(Character::isDigit);
    }

    private static Match matchFor(List<List<String>> run, String text) {
        if (run.size() == 1) {
            return Match.ANY_FORM;
        }
        return run.size() > 3
                        && text.length() <= LONGEST_LOOSE_QUERY
                        && WordAnalyzer.isUnspaced(run.get(0).get(0))
                ? Match.MOST_PAIRS
                : Match.EXACTLY;
    }

    /** A post whose title holds every part comes before all that do not. */
    Query query(Instant now) {
        BooleanQuery.Builder all = new BooleanQuery.Builder().add(PostDocuments.publicAt(now), Occur.FILTER);
        BooleanQuery.Builder inTitle = new BooleanQuery.Builder();
        for (Part part : parts) {
            BooleanQuery.Builder anywhere = new BooleanQuery.Builder();

            WEIGHTS.forEach((field, weight) -> anywhere.add(new BoostQuery(part.in(field), weight), Occur.SHOULD));
            if (part.match() == Match.ALSO_LONGER) {
                anywhere.add(new BoostQuery(part.asPrefixIn(PostDocuments.SPELLINGS), 0.01f), Occur.SHOULD);
                anywhere.add(new BoostQuery(part.asPrefixIn(PostDocuments.TITLE), 0.1f), Occur.SHOULD);
            }
            all.add(anywhere.build(), Occur.MUST);
            inTitle.add(part.in(PostDocuments.TITLE), Occur.MUST);
        }
        return all.add(new BoostQuery(new ConstantScoreQuery(inTitle.build()), WHOLE_IN_TITLE), Occur.SHOULD)
                .build();
    }

    /**
     * Returns the query for highlighting one field. The completions are the words that begin with the last typed word.
     */
    Query highlightQuery(String field, List<String> completions) {
        BooleanQuery.Builder any = new BooleanQuery.Builder();
        parts.forEach(part -> any.add(part.in(field), Occur.SHOULD));
        completions.forEach(word -> any.add(new TermQuery(new Term(field, word)), Occur.SHOULD));
        return any.build();
    }

    enum Match {
        /** The words in a row, as written. */
        EXACTLY,
        /** One word, by its stem. */
        ANY_FORM,
        /** One word, by its stem or as the beginning of a longer word. */
        ALSO_LONGER,
        /**
         * Text in a script without spaces, which may be several words. It matches as a whole, or by most of its pairs
         * of characters.
         */
        MOST_PAIRS
    }

    /** One word or phrase, each word with its forms. */
    record Part(List<List<String>> words, Match match) {

        String written() {
            return words.get(0).get(0);
        }

        Part unfinished() {
            return match == Match.ANY_FORM && Text.length(written()) > 1 ? new Part(words, Match.ALSO_LONGER) : this;
        }

        Query in(String field) {
            return switch (match) {
                case EXACTLY -> phrase(field, 0, words.size());
                case ANY_FORM, ALSO_LONGER -> anyForm(field);
                case MOST_PAIRS -> mostPairs(field);
            };
        }

        Query asPrefixIn(String field) {
            return new PrefixQuery(new Term(field, written()));
        }

        private Query anyForm(String field) {
            SynonymQuery.Builder forms = new SynonymQuery.Builder(field);
            words.get(0).forEach(form -> forms.addTerm(new Term(field, form)));
            return forms.build();
        }

        private Query mostPairs(String field) {
            BooleanQuery.Builder pairs = new BooleanQuery.Builder().setMinimumNumberShouldMatch(words.size() / 2);
            IntStream.range(0, words.size() - 1)
                    .forEach(from -> pairs.add(phrase(field, from, from + 2), Occur.SHOULD));
            return pairs.add(phrase(field, 0, words.size()), Occur.SHOULD).build();
        }

        private Query phrase(String field, int from, int until) {
            return new PhraseQuery(
                    field,
                    words.subList(from, until).stream()
                            .map(forms -> forms.get(0))
                            .toArray(String[]::new));
        }
    }
}
