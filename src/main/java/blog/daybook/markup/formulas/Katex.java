package blog.daybook.markup.formulas;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.Scriptable;

/**
 * KaTeX, running in Rhino's interpreter without access to Java. It is loaded for the first formula, and typesets one
 * formula at a time. Its work is counted in Rhino's instructions, so that a busy machine refuses no more than an idle
 * one.
 */
final class Katex {

    private static final int MAX_INSTRUCTIONS = 30_000_000;
    private static final int INSTRUCTIONS_PER_CHECK = 10_000;
    private static final int MAX_CALL_DEPTH = 1_000;
    private static final int MAX_HTML = 400_000;
    private static final Pattern CHEMISTRY = Pattern.compile("\\\\(ce|pu)\\b");

    /**
     * The environment "alignat" makes as many columns as it is told, which would fill the heap before the instructions
     * run out. KaTeX reads that count with {@code Number}, which it otherwise uses only for single digits.
     */
    private static final String WITH_FEW_COLUMNS = """
            (function (Number) { %s
            }).call(this, (count) => {
              if (count > 100) {
                throw new Error("Too many expansions");
              }
              return Number(count);
            });""";

    private static @Nullable Katex loaded;

    private final CountingContexts contexts = new CountingContexts();
    private final Scriptable scope;
    private final Function typeset;
    private boolean knowsChemistry;

    private Katex() {
        try (Context context = contexts.enterContext()) {
            scope = context.initSafeStandardObjects();
            String katex = KatexFiles.read(KatexFiles.DIRECTORY + "katex.min.js");
            context.evaluateString(scope, WITH_FEW_COLUMNS.formatted(katex), "katex.min.js", 1, null);
            typeset = (Function) run(context, "/formulas/typeset.js");
        }
    }

    static synchronized Katex instance() {
        if (loaded == null) {
            loaded = new Katex();
        }
        return loaded;
    }

    synchronized Macros newMacros() {
        try (Context context = contexts.enterContext()) {
            return new Macros(context.newObject(scope));
        }
    }

    synchronized Typeset typeset(String tex, boolean display, Macros macros) {
        try (Context context = contexts.enterContext()) {
            if (!knowsChemistry && CHEMISTRY.matcher(tex).find()) {
                contexts.instructions = 0;
                run(context, KatexFiles.DIRECTORY + "contrib/mhchem.min.js");
                knowsChemistry = true;
            }
            contexts.instructions = 0;
            Object[] arguments = {tex, display, macros.definitions()};
            return read((Scriptable) typeset.call(context, scope, scope, arguments), tex);
        } catch (OutOfInstructions | StackOverflowError runaway) {
            return Typeset.failed(Problem.RUNAWAY, "", contexts.instructions);
        } catch (RuntimeException faultOfTheEngine) {
            // The post must still be saved.
            return Typeset.failed(Problem.WRONG, faultOfTheEngine.toString(), contexts.instructions);
        }
    }

    private Typeset read(Scriptable result, String tex) {
        // Rhino joins a string's parts only when it is read, so the length is known before the memory is taken.
        if (result.get("html", result) instanceof CharSequence html && html.length() <= MAX_HTML) {
            return KatexOutput.check(html.toString(), tex, contexts.instructions);
        }
        return result.get("error", result) instanceof CharSequence error
                        && !Context.toBoolean(result.get("runaway", result))
                ? Typeset.failed(Problem.WRONG, error.toString(), contexts.instructions)
                : Typeset.failed(Problem.RUNAWAY, "", contexts.instructions);
    }

    private Object run(Context context, String script) {
        return context.evaluateString(scope, KatexFiles.read(script), script, 1, null);
    }

    /** The commands that the formulas of one post have defined so far. */
    record Macros(Scriptable definitions) {}

    private static final class CountingContexts extends ContextFactory {

        private int instructions;

        @Override
        protected Context makeContext() {
            Context context = super.makeContext();
            context.setLanguageVersion(Context.VERSION_ES6);
            context.setInterpretedMode(true);
            context.setMaximumInterpreterStackDepth(MAX_CALL_DEPTH);
            context.setInstructionObserverThreshold(INSTRUCTIONS_PER_CHECK);
            context.setClassShutter(className -> false);
            return context;
        }

        @Override
        protected void observeInstructionCount(Context context, int count) {
            instructions += count;
            if (instructions > MAX_INSTRUCTIONS) {
                throw new OutOfInstructions();
            }
        }
    }

    /** It is an Error because Rhino lets a script catch anything else. */
    private static final class OutOfInstructions extends Error {
        private static final long serialVersionUID = 1L;
    }
}
