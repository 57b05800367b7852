package blog.daybook.transfer.formats.markdown.files;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.posts.tags.TagName;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.model.UnreadableException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.toml.TomlMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** A file's metadata in YAML, TOML, JSON or JavaScript, and the text after it. */
public record FrontMatter(Fields fields, String body, Reading reading) {

    private static final YAMLMapper YAML = new YAMLMapper();
    private static final TomlMapper TOML = new TomlMapper();
    private static final JsonMapper JSON = new JsonMapper();
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private static final Pattern OPENING = Pattern.compile("\\s*+(-{3,}|\\+{3}|;{3})([a-z]{2,12})?[ \\t]*\\n");
    private static final Pattern CLOSING = Pattern.compile("(?m)^(?:-{3,}|\\+{3}|;{3}|\\.{3})[ \\t]*(?:\\n|\\z)");
    private static final Pattern JSON_START = Pattern.compile("\\s*+\\{\\s*+\"");
    private static final Pattern KNOWN_FIELD =
            Pattern.compile("(?im)^\"?(?:title|date|layout|tags|draft|published|author|slug)\"?[ \\t]*[:=]");
    private static final String NAME = "\"?[a-z][\\w-]*+\"?:";
    private static final String GAP = "(?=\\n++(?:#[^\\n]*+\\n){0,20}+(?:" + NAME + "|---|;;;))";
    private static final Pattern ONLY_CLOSED = Pattern.compile("(?=" + NAME + ")(?:(?:" + NAME + "|[ \\t#]|- |" + GAP
            + ")[^\\n]*+\\n){1,200}+(-{3,}+|;;;)[ \\t]*+(?:\\n|\\z)");
    private static final Pattern UNFENCED =
            Pattern.compile("(?:(?:[A-Za-z_]++:|[ \\t]*+- )[^\\n]*+\\n){2,}+(?:-{3,}[ \\t]*\\n|\\n)");
    private static final Pattern ODD_SPACE = Pattern.compile("(?m)^(\\w+:)[\\u00A0\\u3000]");
    private static final Pattern LOOSE_LINE = Pattern.compile("\\s*+(?:([\\w-]++)\\s*+[:=：]|-\\s)(.*)");

    private static final Pattern FIRST_FIELD = Pattern.compile("\\s*+" + NAME + "\\s");
    private static final Pattern OPEN_VALUE = Pattern.compile("\"[^\"]*|'[^']*|\\[[^\\]]*|\\{[^}]*");
    private static final Pattern HEADER_LINES =
            Pattern.compile("\\s*+(?: {0,3}+[\\w-]++:[^\\n]*+(?:\\n {4}[^\\n]*+)*+(?:\\n|\\z))++");

    /** How the fields were read. */
    public enum Reading {
        EXACT,
        /** The parser refused them, but each line made sense by itself. */
        LOOSE,
        /** Some of the front matter was not understood, and that part may call the file a draft. */
        PARTIAL
    }

    private FrontMatter(Fields fields, String body) {
        this(fields, body, Reading.EXACT);
    }

    /** Reads the lines of Python-Markdown's header, whose values are plain text and may go on in indented lines. */
    public static Optional<FrontMatter> ofHeaderLines(String text) {
        Matcher header = HEADER_LINES.matcher(text);
        if (!header.lookingAt()) {
            return Optional.empty();
        }
        ObjectNode fields = NODES.objectNode();
        for (String field : header.group().strip().split("\\n(?! {4})", -1)) {
            String[] parts = field.split(":", 2);
            String name = parts[0].strip().toLowerCase(Locale.ROOT);
            fields.put(name, parts[1].strip().replaceAll(",?\\s*\\n\\s*", name.matches("tags|authors") ? ", " : " "));
        }
        return Optional.of(
                new FrontMatter(new Fields(fields), text.substring(header.end()).replaceFirst("^(-{3,}\\n)?\\n*", "")));
    }

    public static FrontMatter of(String text, Notes.At notes) {
        Matcher opening = OPENING.matcher(text);
        if (opening.lookingAt()) {
            return fenced(text, opening, notes);
        }
        if (JSON_START.matcher(text).lookingAt()) {
            return leadingJson(text, notes);
        }
        // Hexo allows the opening fence to be left out.
        Matcher closed = ONLY_CLOSED.matcher(text);
        if (closed.lookingAt() && KNOWN_FIELD.matcher(closed.group()).find()) {
            return of(closed.group(1) + "\n" + text, notes);
        }
        // Pelican's front matter has no fences at all.
        Matcher unfenced = UNFENCED.matcher(text);
        if (unfenced.lookingAt()
                && KNOWN_FIELD.matcher(unfenced.group()).results().count() >= 2) {
            return new FrontMatter(loosely(unfenced.group()), text.substring(unfenced.end()));
        }
        return new FrontMatter(Fields.NONE, text);
    }

    private static FrontMatter fenced(String text, MatchResult opening, Notes.At notes) {
        Matcher closing = CLOSING.matcher(text);
        long firstLine = opening.group().lines().count();
        if (!closing.find(opening.end())) {
            if (opening.group(2) != null
                    || FIRST_FIELD
                            .matcher(text)
                            .region(opening.end(), text.length())
                            .lookingAt()
                    || KNOWN_FIELD
                            .matcher(text)
                            .region(opening.end(), text.length())
                            .lookingAt()) {
                throw new UnreadableException("frontMatter.unclosed", notes.place(), firstLine);
            }
            return new FrontMatter(Fields.NONE, text);
        }
        String head = ODD_SPACE
                .matcher(text.substring(opening.end(), closing.start()))
                .replaceAll("$1 ");
        String body = text.substring(closing.end() + (text.startsWith("\n", closing.end()) ? 1 : 0));
        String language = opening.group(1).startsWith("+") ? "toml" : requireNonNullElse(opening.group(2), "yaml");
        if (!language.matches("ya?ml|toml|json")) {
            return scripted(head, body, language);
        }
        boolean meant = KNOWN_FIELD.matcher(head).find()
                || FIRST_FIELD.matcher(head).lookingAt()
                || opening.group(1).startsWith("+");
        boolean braceless = opening.group(1).startsWith(";") && !head.strip().startsWith("{");
        try {
            Fields fields = parse(braceless ? "{" + head + "}" : head, language);
            if (fields.node().isObject() || head.isBlank()) {
                return new FrontMatter(head.isBlank() ? new Fields(NODES.objectNode()) : fields, body);
            }
        } catch (JacksonException e) {
            if (meant) {
                long line = firstLine
                        + Math.max(
                                1, e.getLocation() == null ? 1 : e.getLocation().getLineNr());
                notes.notes().add(Reason.REPAIRED, notes.place() + ":" + line, language.toUpperCase(Locale.ROOT));
            }
        }
        // If there is no field between the fences, they are horizontal rules in the text.
        if (!meant) {
            return new FrontMatter(Fields.NONE, text);
        }
        return new FrontMatter(
                loosely(head), body, head.lines().allMatch(FrontMatter::isPlainLine) ? Reading.LOOSE : Reading.PARTIAL);
    }

    /** Eleventy allows an object or a list of variables in JavaScript. */
    private static FrontMatter scripted(String head, String body, String language) {
        Script script = Script.ofJavaScript(head);
        Fields fields = head.strip().startsWith("{") ? script.exported() : script.variables();
        boolean understood = language.matches("js|javascript|node")
                && !fields.node().isEmpty()
                && !fields.node().has("...");
        return understood ? new FrontMatter(fields, body) : new FrontMatter(loosely(head), body, Reading.PARTIAL);
    }

    private static boolean isPlainLine(String line) {
        Matcher field = LOOSE_LINE.matcher(line);
        return field.matches()
                ? !OPEN_VALUE.matcher(field.group(2).strip()).matches()
                : line.isBlank() || line.strip().startsWith("#");
    }

    private static FrontMatter leadingJson(String text, Notes.At notes) {
        try (JsonParser parser = JSON.createParser(text)) {
            parser.nextToken();
            Fields fields = new Fields(asWritten(parser));
            return new FrontMatter(
                    fields,
                    text.substring((int) parser.currentLocation().getCharOffset())
                            .replaceFirst("^\\s*\\n", ""));
        } catch (JacksonException e) {
            throw UnreadableException.json(notes.place(), e);
        }
    }

    /** Reads {@code yaml}, {@code toml} or {@code json}. */
    public static Fields parse(String text, String language) {
        ObjectMapper mapper = language.equals("toml")
                ? TOML
                : text.stripLeading().startsWith("{\"") || language.equals("json") ? JSON : YAML;
        try (JsonParser parser = mapper.createParser(text)) {
            return parser.nextToken() == null ? Fields.NONE : new Fields(asWritten(parser));
        }
    }

    /** Keeps every value as its text, so that the title 1.10 does not become the number 1.1. */
    private static JsonNode asWritten(JsonParser parser) {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            ObjectNode object = NODES.objectNode();
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                parser.nextToken();
                object.set(name, asWritten(parser));
            }
            return object;
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            ArrayNode array = NODES.arrayNode();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                array.add(asWritten(parser));
            }
            return array;
        }
        return NODES.stringNode(parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getString());
    }

    /**
     * Reads front matter line by line after a parser has refused it, usually because of a colon or a quote in a title.
     */
    private static Fields loosely(String head) {
        ObjectNode fields = NODES.objectNode();
        String name = "";
        for (MatchResult line :
                head.lines().map(LOOSE_LINE::matcher).filter(Matcher::matches).toList()) {
            String value = line.group(2).strip();
            name = requireNonNullElse(line.group(1), name);
            if (line.group(1) == null) {
                ArrayNode list = fields.path(name) instanceof ArrayNode known ? known : fields.putArray(name);
                list.add(unquoted(value));
            } else if (value.startsWith("[") && value.endsWith("]") && !name.equalsIgnoreCase("title")) {
                ArrayNode list = fields.putArray(name);
                TagName.split(value.substring(1, value.length() - 1))
                        .forEach(member -> list.add(unquoted(member.strip())));
            } else {
                fields.putIfAbsent(
                        name, NODES.stringNode(unquoted(value.replaceFirst("(?i)^(true|false|yes|no)\\s+#.*", "$1"))));
            }
        }
        return new Fields(fields);
    }

    private static String unquoted(String value) {
        return value.replaceFirst("^([\"'])(.*)\\1$", "$2");
    }
}
