package blog.daybook.transfer.formats.markdown.files;

import blog.daybook.transfer.io.Fields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads the literal values in JavaScript or Python without running it. In place of any other expression it gives a
 * value for which {@link #isCode} is true.
 */
public final class Script {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final String CODE = "(code)";
    private static final int DEEPEST = 30;
    private static final int MOST_MATCHES = 50;
    private static final int LARGEST_CONSTANT = 500;
    private static final Pattern SCALAR = Pattern.compile("(?i)true|false|\\d+");
    private static final Token END = new Token(Token.Type.MARK, ";", 0);

    private final List<Token> tokens;
    private final ObjectNode variables = NODES.objectNode();
    private final Map<String, JsonNode> constants = new HashMap<>();
    private int position;
    private int weight;

    private Script(String source, boolean python) {
        this.tokens = Tokenizer.split(source, python);
        readAssignments(python);
    }

    public static Script ofJavaScript(String source) {
        return new Script(source, false);
    }

    public static Script ofPython(String source) {
        return new Script(source, true);
    }

    public static boolean isCode(Fields value) {
        return value.node().has(CODE);
    }

    /** The source of a value that is not literal, with a space between its tokens. It is empty for a literal. */
    public static String codeOf(Fields value) {
        return value.text(CODE);
    }

    /** The variables that the script assigns outside its functions. */
    public Fields variables() {
        return new Fields(variables);
    }

    /** The object that the script consists of or exports, or that its exported function returns. */
    public Fields exported() {
        Stream<Fields> whole = at(0).is("{") ? Stream.of(new Fields(valueAt(0))) : Stream.empty();
        return Stream.of(whole, valuesOf("exports").stream(), after("default"), after("return"))
                .flatMap(Function.identity())
                .filter(value -> value.node().isObject() && !isCode(value))
                .findFirst()
                .orElse(Fields.NONE);
    }

    /** The values of all properties and variables with this name, wherever they are. */
    public List<Fields> valuesOf(String name) {
        return indexesOf(name, ":=")
                .mapToObj(index -> new Fields(valueAt(index + 2)))
                .toList();
    }

    /** The arguments of each call of a function or method with this name, which may be given as {@code owner.method}. */
    public List<List<Fields>> argumentsOf(String function) {
        int dot = function.indexOf('.');
        return indexesOf(function.substring(dot + 1), "(")
                .filter(index -> dot < 0 || at(index - 2).is(function.substring(0, dot)))
                .mapToObj(index -> {
                    position = index + 2;
                    return list(0).valueStream().map(Fields::new).toList();
                })
                .toList();
    }

    /** The whole script without its comments, with a space between its tokens. */
    public String code() {
        return sourceOf(0, tokens.size());
    }

    /** A Python variable that is set within a block, or added to, has a value that only running would tell. */
    private void readAssignments(boolean python) {
        int depth = 0;
        while (position < tokens.size()) {
            Token token = at(position);
            boolean declared =
                    python ? token.startsLine() : at(position - 1).text().matches("const|let|var");
            if (depth == 0
                    && declared
                    && token.type() == Token.Type.WORD
                    && at(position + 1).isMarkAmong("=+[")) {
                boolean plain = at(position + 1).is("=") && token.indent() <= 0;
                int start = position;
                weight = 0;
                position += at(position + 1).is("=") ? 2 : 1;
                JsonNode value = value(0);
                assign(token.text(), plain ? value : code(start));
            } else {
                depth = Math.max(0, depth + nesting(token));
                position++;
            }
        }
    }

    /** Only small values stand in for their names, because lists of earlier lists can double in size on each line. */
    private void assign(String name, JsonNode value) {
        variables.set(name, value);
        constants.remove(name);
        if (weight <= LARGEST_CONSTANT) {
            constants.put(name, value);
        }
    }

    private Stream<Fields> after(String keyword) {
        return IntStream.range(0, tokens.size())
                .filter(index -> at(index).is(keyword))
                .limit(MOST_MATCHES)
                .mapToObj(index -> new Fields(valueAt(index + 1)));
    }

    private IntStream indexesOf(String name, String marksAfter) {
        return IntStream.range(0, tokens.size())
                .filter(index -> at(index).text().equals(name) && at(index + 1).isMarkAmong(marksAfter))
                .limit(MOST_MATCHES);
    }

    private JsonNode valueAt(int index) {
        position = index;
        return value(0);
    }

    private JsonNode value(int depth) {
        int start = position;
        weight++;
        JsonNode literal = depth < DEEPEST && !at(position).isMarkAmong(",;)]}") ? literal(depth) : null;
        if (literal != null
                && (endsExpression() || at(position).is("as") || at(position).is("satisfies"))) {
            skipExpression();
            return literal;
        }
        if (literal == null) {
            position = start;
            skipToken();
        }
        skipExpression();
        return code(start);
    }

    private @Nullable JsonNode literal(int depth) {
        Token token = at(position++);
        if (token.type() == Token.Type.STRING) {
            return NODES.stringNode(joined(token.text()));
        }
        if (token.is("{")) {
            return object(depth);
        }
        if (token.isMarkAmong("[(")) {
            ArrayNode list = list(depth);
            return token.is("(") && list.size() == 1 ? list.get(0) : list;
        }
        if (token.is("new") && at(position).is("Date") && at(position + 2).type() == Token.Type.STRING) {
            position += 4;
            return NODES.stringNode(at(position - 2).text());
        }
        if (token.type() != Token.Type.WORD) {
            return null;
        }
        if (token.text().matches("None|null|undefined")) {
            return NODES.stringNode("");
        }
        return SCALAR.matcher(token.text()).matches() ? NODES.stringNode(token.text()) : constant(token.text());
    }

    private @Nullable JsonNode constant(String name) {
        JsonNode value = constants.get(name);
        weight += value != null && value.isContainer() ? LARGEST_CONSTANT : 0;
        return value;
    }

    /** Both languages join strings with a plus sign, and Python also joins those that stand side by side. */
    private String joined(String first) {
        StringBuilder text = new StringBuilder(first);
        while (at(position + (at(position).is("+") ? 1 : 0)).type() == Token.Type.STRING
                && at(position).indent() != 0) {
            position += at(position).is("+") ? 2 : 1;
            text.append(at(position - 1).text());
        }
        return text.toString();
    }

    private ArrayNode list(int depth) {
        ArrayNode list = NODES.arrayNode();
        while (hasMember()) {
            list.add(value(depth + 1));
        }
        return list;
    }

    private ObjectNode object(int depth) {
        ObjectNode object = NODES.objectNode();
        while (hasMember()) {
            position += at(position).is("async") ? 1 : 0;
            String name = at(position).text();
            position += at(position + 1).is(":") ? 2 : 0;
            object.set(name, value(depth + 1));
        }
        return object;
    }

    /** Moves to the next member of a list or an object, or else past its closing bracket. */
    private boolean hasMember() {
        while (position < tokens.size() && at(position).isMarkAmong(",;")) {
            position++;
        }
        if (position < tokens.size() && !at(position).isMarkAmong(")]}")) {
            return true;
        }
        position++;
        return false;
    }

    private boolean endsExpression() {
        Token next = at(position);
        boolean continued = next.type() == Token.Type.MARK
                || at(position - 1).is("=>")
                || at(position - 1).isMarkAmong("?:&|+=.");
        return next.isMarkAmong(",;)]}") || (next.startsLine() && !continued);
    }

    private void skipExpression() {
        while (!endsExpression()) {
            skipToken();
        }
    }

    /** Moves past one token, or past everything that it opens. */
    private void skipToken() {
        if (at(position).isMarkAmong(",;)]}")) {
            return;
        }
        int depth = 0;
        do {
            depth += nesting(at(position++));
        } while (depth > 0 && position < tokens.size());
    }

    private static int nesting(Token token) {
        return token.isMarkAmong("([{") ? 1 : token.isMarkAmong(")]}") ? -1 : 0;
    }

    private JsonNode code(int start) {
        return NODES.objectNode().put(CODE, sourceOf(start, position));
    }

    private String sourceOf(int start, int end) {
        return IntStream.range(start, Math.min(end, tokens.size()))
                .mapToObj(index -> at(index).source())
                .collect(Collectors.joining(" "));
    }

    private Token at(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : END;
    }
}
