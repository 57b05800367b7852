package blog.daybook.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.cjk.CJKWidthFilter;
import org.apache.lucene.analysis.el.GreekLowerCaseFilter;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apache.lucene.analysis.miscellaneous.KeywordRepeatFilter;
import org.apache.lucene.analysis.miscellaneous.RemoveDuplicatesTokenFilter;
import org.apache.lucene.analysis.pattern.PatternTokenizer;
import org.apache.lucene.analysis.snowball.SnowballFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.springframework.util.ClassUtils;

/**
 * Splits text into words. Each is indexed both as written and as its stem, without case or accents. In scripts without
 * spaces each character counts as a word, so any run of them can be found as a phrase without a dictionary.
 */
final class WordAnalyzer extends Analyzer {

    private static final String UNSPACED =
            "\\u0E00-\\u0EFF\\u1000-\\u109F\\u1780-\\u17FF\\u3005-\\u3007\\u3041-\\u30FA\\u30FC-\\u30FF\\u3400-\\u9FFF"
                    + "\\uAC00-\\uD7A3\\uF900-\\uFAFF\\uFF66-\\uFF9F\\x{20000}-\\x{3FFFF}";
    private static final Pattern UNSPACED_CHARACTER = Pattern.compile("[" + UNSPACED + "]");
    private static final String LETTER = "[a-zA-Z0-9[\\p{L}\\p{N}\\p{M}&&[^" + UNSPACED + "]]]";
    private static final Pattern WORD =
            Pattern.compile(LETTER + "{1,100}+(?:\\+\\+|#(?![a-zA-Z]))?|[" + UNSPACED + "]");
    private static final int GAP_BETWEEN_TAGS = 100;

    private final String stemmer;

    WordAnalyzer(Locale language) {
        super(PER_FIELD_REUSE_STRATEGY);
        this.stemmer = stemmerFor(language);
    }

    /**
     * A language without a stemmer, such as Chinese, gets the English one, because its words in Latin letters are
     * mostly English.
     */
    static String stemmerFor(Locale language) {
        String name =
                language.getLanguage().matches("n[bn]") ? "Norwegian" : language.getDisplayLanguage(Locale.ENGLISH);
        return ClassUtils.isPresent(
                        "org.tartarus.snowball.ext." + name + "Stemmer", WordAnalyzer.class.getClassLoader())
                ? name
                : "English";
    }

    static boolean isUnspaced(String word) {
        return UNSPACED_CHARACTER.matcher(word).matches();
    }

    String stemmer() {
        return stemmer;
    }

    /** The forms of each word of the text: first as it is written, then its stem if that differs. */
    List<List<String>> formsIn(String text) throws IOException {
        List<List<String>> words = new ArrayList<>();
        try (TokenStream tokens = tokenStream(PostDocuments.BODY, text)) {
            CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
            PositionIncrementAttribute step = tokens.addAttribute(PositionIncrementAttribute.class);
            tokens.reset();
            while (tokens.incrementToken()) {
                if (step.getPositionIncrement() > 0) {
                    words.add(new ArrayList<>());
                }
                words.get(words.size() - 1).add(term.toString());
            }
            tokens.end();
        }
        return words;
    }

    @Override
    protected TokenStreamComponents createComponents(String field) {
        Tokenizer words = new PatternTokenizer(WORD, 0);
        // The Greek filter lower-cases every script. It also drops Greek accents, which the folding filter would keep.
        TokenStream forms = new GreekLowerCaseFilter(new CJKWidthFilter(words));
        if (!field.equals(PostDocuments.SPELLINGS)) {
            forms = new SnowballFilter(new KeywordRepeatFilter(forms), stemmer);
        }
        return new TokenStreamComponents(words, new RemoveDuplicatesTokenFilter(new ASCIIFoldingFilter(forms)));
    }

    @Override
    public int getPositionIncrementGap(String field) {
        return GAP_BETWEEN_TAGS;
    }
}
