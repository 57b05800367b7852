package blog.daybook.markup.typography;

import blog.daybook.markup.html.Characters;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Replaces a keyboard's quotation marks, hyphens and dots with the marks, dashes and ellipses of print. */
public final class Typography {

    /**
     * Addresses and options such as {@code --force} are matched only so that they are passed over. The lookahead lists
     * the first character of every alternative, which makes the search many times faster.
     */
    private static final Pattern TYPED =
            Pattern.compile("(?=[:w@x<.\"'-])(?:(?<address>(?:://|\\bwww\\.|@|\\bxn--)[!#-&(-~]++)"
                    + "|(?<option>(?<![^\\s\\u2028(\\[\"'])--\\p{Alpha})|<!--|--+>|<--+|-{2,}+|\\.{3,}+|[\"'])");

    /** Words that begin with an apostrophe. */
    private static final Pattern ELISION =
            Pattern.compile("(?i)'(\\d\\ds?(?![\\w'])|n'|(tis|twas|em|til|cause|bout|n|ne|nen|s|t)(?![\\p{L}'-]))");

    private static final String APOSTROPHE = "’";
    private static final String NARROW_SPACE = "\u202F";

    private final TextRun run;
    private final String text;
    private final Map<Character, Boolean> open = new HashMap<>(Map.of('"', false, '\'', false));

    private Typography(TextRun run) {
        this.run = run;
        this.text = run.text();
    }

    public static void apply(Element body, Locale language) {
        TextRun.editAll(body, language.toLanguageTag(), run -> new Typography(run).replaceAll());
    }

    private void replaceAll() {
        if (Stream.of("\"", "'", "--", "...").noneMatch(text::contains)) {
            return;
        }
        for (Matcher typed = TYPED.matcher(text); typed.find(); ) {
            switch (typed.group()) {
                case "--" -> run.replace(typed.start(), typed.end(), "–");
                case "---" -> run.replace(typed.start(), typed.end(), "—");
                case "..." -> run.replace(typed.start(), typed.end(), "…");
                case "\"", "'" -> replaceQuote(typed.start());
                default -> {}
            }
        }
    }

    private void replaceQuote(int at) {
        char quote = text.charAt(at);
        char before = charAt(at - 1);
        char after = charAt(at + 1);
        boolean isOpen = open.getOrDefault(quote, false);
        if (quote == '\'' && isApostrophe(at)) {
            run.replace(at, at + 1, APOSTROPHE);
        } else if (opens(before, after, isOpen)) {
            open.put(quote, true);
            putMark(at, quote == '"' ? LocaleData.QUOTATION_START : LocaleData.ALT_QUOTATION_START, 1);
        } else if (isOpen || (quote == '"' && !Character.isDigit(before) && !isSpace(before))) {
            open.put(quote, false);
            putMark(at, quote == '"' ? LocaleData.QUOTATION_END : LocaleData.ALT_QUOTATION_END, -1);
        } else if (quote == '\'' && !Character.isDigit(before) && !isSpace(before)) {
            // After a digit, a mark that closes nothing means feet or inches, and stays straight.
            run.replace(at, at + 1, APOSTROPHE);
        }
    }

    private boolean isApostrophe(int at) {
        char before = charAt(at - 1);
        char after = charAt(at + 1);
        if (Characters.isChineseOrJapanese(before) || Characters.isChineseOrJapanese(after)) {
            return false;
        }
        boolean afterWord = Character.isLetterOrDigit(before) || before == TextRun.OBJECT;
        return afterWord
                ? Character.isLetter(after) || (Character.isLetter(before) && after == TextRun.OBJECT)
                : isSpace(before)
                        && ELISION.matcher(text).region(at, text.length()).lookingAt();
    }

    private boolean opens(char before, char after, boolean isOpen) {
        if (isSpace(after)) {
            return !isOpen && isSpace(before) && isFrench();
        }
        if (isSpace(before)) {
            return !isOpen || Character.isLetterOrDigit(after);
        }
        boolean mayOpen = "([{-–—/=:“‘„«".indexOf(before) >= 0
                || open.getOrDefault(before, false)
                || Characters.isChineseOrJapanese(before)
                || Characters.isChineseOrJapanese(after);
        return mayOpen && !isOpen;
    }

    /** French puts a narrow space inside its marks, in place of any space that was typed there. */
    private void putMark(int at, int delimiter, int inwards) {
        String mark = LocaleData.getInstance(localeOf(run.language())).getDelimiter(delimiter);
        if (isFrench() && text.charAt(at) == '\'') {
            mark = inwards > 0 ? "“" : "”";
        } else if (isFrench()) {
            mark = inwards > 0 ? mark + NARROW_SPACE : NARROW_SPACE + mark;
            if (charAt(at + inwards) == ' ') {
                run.replace(at + inwards, at + inwards + 1, "");
            }
        }
        run.replace(at, at + 1, mark);
    }

    /** For a language that it does not know, ICU would take the marks of the machine's language. */
    private static ULocale localeOf(String language) {
        ULocale locale = ULocale.forLanguageTag(language);
        return KnownLanguages.ALL.contains(locale.getLanguage()) ? locale : ULocale.ENGLISH;
    }

    private boolean isFrench() {
        return Locale.forLanguageTag(run.language()).getLanguage().equals("fr");
    }

    private char charAt(int index) {
        return index < 0 || index >= text.length() ? TextRun.LINE_BREAK : text.charAt(index);
    }

    private static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }

    /** Loaded for the first quotation mark. */
    private static final class KnownLanguages {
        static final Set<String> ALL = Arrays.stream(ULocale.getAvailableLocales())
                .map(ULocale::getLanguage)
                .collect(Collectors.toUnmodifiableSet());
    }
}
