package blog.daybook.markup.formulas;

import blog.daybook.text.Secrets;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.regex.Pattern;

/** Typesets the formulas of one post in their order, within the work and the length that a post may take. */
final class Typesetter {

    private static final int MAX_TEX = 10_000;
    private static final long MAX_INSTRUCTIONS = 300_000_000;
    private static final int MAX_HTML = 3_000_000;
    private static final int MAX_FORMULAS = 3_000;
    private static final int REMEMBERED_CHARACTERS = 2_000_000;
    private static final Pattern DEFINES = Pattern.compile("\\\\([gex]?def|(future)?let|\\w*command|Declare\\w+)\\b");

    /** The editor sends a post again every few seconds, and most of its formulas are as they were. */
    private static final Cache<Key, Typeset> REMEMBERED = Caffeine.newBuilder()
            .maximumWeight(REMEMBERED_CHARACTERS)
            .weigher((Key key, Typeset result) ->
                    200 + key.tex().length() + result.html().length())
            .executor(Runnable::run)
            .build();

    private final Katex katex = Katex.instance();
    private final Katex.Macros macros = katex.newMacros();
    private String digestOfDefinitions = "";
    private long instructions;
    private int length;
    private int count;

    Typeset typeset(String tex, boolean display) {
        if (++count > MAX_FORMULAS || instructions > MAX_INSTRUCTIONS || length > MAX_HTML) {
            return Typeset.failed(Problem.TOO_MANY, "", 0);
        }
        if (tex.length() > MAX_TEX) {
            return Typeset.failed(Problem.RUNAWAY, "", 0);
        }
        Typeset result;
        if (DEFINES.matcher(tex).find()) {
            digestOfDefinitions = Secrets.sha256(digestOfDefinitions + tex);
            result = katex.typeset(tex, display, macros);
        } else {
            result = REMEMBERED.get(
                    new Key(digestOfDefinitions, tex, display), key -> katex.typeset(tex, display, macros));
        }
        instructions += result.instructions();
        length += result.html().length();
        return result;
    }

    private record Key(String digestOfDefinitions, String tex, boolean display) {}
}
