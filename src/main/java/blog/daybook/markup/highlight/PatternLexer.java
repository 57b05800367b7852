package blog.daybook.markup.highlight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A lexer with one regular expression for each kind of token, for the languages that RSyntaxTextArea lacks. */
record PatternLexer(Pattern pattern, List<String> kinds) implements Lexer {

    /** Each rule is a kind, a space and a pattern. Earlier rules win. */
    static PatternLexer of(String... rules) {
        List<String[]> parts =
                Arrays.stream(rules).map(rule -> rule.split(" ", 2)).toList();
        String pattern = parts.stream()
                .map(rule -> "(?<" + rule[0] + ">" + rule[1] + ")")
                .collect(Collectors.joining("|"));
        return new PatternLexer(
                Pattern.compile(pattern, Pattern.MULTILINE),
                parts.stream().map(rule -> rule[0]).toList());
    }

    @Override
    public List<Span> spans(String code) {
        List<Span> spans = new ArrayList<>();
        for (Matcher found = pattern.matcher(code); found.find(); ) {
            for (String kind : kinds) {
                if (found.start(kind) >= 0) {
                    spans.add(new Span(found.start(), found.end(), kind));
                }
            }
        }
        return spans;
    }
}
