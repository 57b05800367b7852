package blog.daybook.transfer.io;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.text.Text;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.model.UnreadableException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Streams the records of an XML export. Blog engines build these files by joining strings, so XML parsers refuse many
 * real ones for bare ampersands, HTML in titles, nested CDATA, undeclared prefixes or PHP warnings. This reader
 * requires only a sound structure, and takes everything before a field's end tag as its text. It never reads a DTD.
 */
public final class LooseXml {

    private static final int LONGEST_FIELD = 24 * 1024 * 1024;
    private static final int DEEPEST = 20;
    private static final Pattern NAME = Pattern.compile("/?([\\p{L}_][\\p{L}\\p{N}_.:-]*+)");
    private static final Pattern ATTRIBUTE = Pattern.compile("([\\w.:-]++)\\s*=\\s*(?:\"([^\"]*+)\"|'([^']*+)')");
    private static final Set<String> HTML_VOIDS = Set.of("br", "hr", "img", "meta", "input");
    private static final Map<String, String> PREFIXES = Map.of(
            "wordpress\\.org/export/[^/]*/?", "wp:",
            "wordpress\\.org/export/.*excerpt/?", "excerpt:",
            "purl\\.org/rss/1\\.0/modules/content/?", "content:",
            "purl\\.org/dc/elements/.*", "dc:",
            "purl\\.org/syndication/thread/.*", "thr:",
            "purl\\.org/atom/app#|www\\.w3\\.org/2007/app", "app:",
            "schemas\\.google\\.com/blogger/2018", "blogger:");

    private final TextCursor cursor;
    private final String file;
    private final Shape shape;
    private final Notes notes;
    private final Map<String, String> prefixes = new HashMap<>();

    /**
     * The structural elements of a format. Any other element is a field that holds text.
     *
     * @param wrappers the root element, and the elements between it and the records
     * @param record the element that holds one post
     * @param groups the other elements whose children matter
     */
    public record Shape(List<String> wrappers, String record, Set<String> groups) {}

    private record Tag(
            String written, String name, Map<String, String> attributes, boolean closing, boolean empty, long line) {}

    private LooseXml(Reader in, String file, Shape shape, Notes notes) {
        this.cursor = new TextCursor(in);
        this.file = file;
        this.shape = shape;
        this.notes = notes;
    }

    /** Passes each child of the wrapper elements to the consumer. Text before and after the root element is ignored. */
    public static void read(TextFile file, Shape shape, Notes notes, Consumer<XmlElement> records) throws IOException {
        try (Reader in = file.open(notes)) {
            LooseXml xml = new LooseXml(in, file.name(), shape, notes);
            for (Tag tag = xml.nextTag(false); tag != null; tag = xml.nextTag(false)) {
                if (!tag.closing() && tag.name().equals(shape.wrappers().get(0))) {
                    xml.readChildren(tag, 0, records);
                } else if (tag.name().equals(shape.record())) {
                    throw new UnreadableException("xml.stray", file.name(), tag.line(), tag.written());
                }
            }
        }
    }

    private void readChildren(Tag parent, int depth, Consumer<XmlElement> children) throws IOException {
        while (!parent.empty()) {
            Tag tag = nextTag(true);
            if (tag == null) {
                throw new UnreadableException("xml.truncated", file, cursor.line(), parent.written(), parent.line());
            }
            if (tag.closing() && tag.name().equals(parent.name())) {
                return;
            }
            boolean record = tag.name().equals(shape.record());
            if (tag.closing() || depth > DEEPEST || (record && !shape.wrappers().contains(parent.name()))) {
                throw new UnreadableException(
                        "xml.mismatch",
                        file,
                        tag.line(),
                        (tag.closing() ? "/" : "") + tag.written(),
                        parent.written(),
                        parent.line());
            }
            if (shape.wrappers().contains(tag.name())) {
                readChildren(tag, depth + 1, children);
            } else if (record || shape.groups().contains(tag.name())) {
                List<XmlElement> fields = new ArrayList<>();
                readChildren(tag, depth + 1, fields::add);
                children.accept(new XmlElement(tag.name(), tag.attributes(), "", fields, tag.line()));
            } else {
                children.accept(new XmlElement(
                        tag.name(), tag.attributes(), tag.empty() ? "" : readText(tag), List.of(), tag.line()));
            }
        }
    }

    private String readText(Tag field) throws IOException {
        StringBuilder raw = new StringBuilder();
        String endTag = "</" + field.written();
        int end = -1;
        while (end < 0 || XmlText.endsInsideCdata(raw, end)) {
            if (!cursor.readThrough('>', raw, LONGEST_FIELD)) {
                throw raw.length() > LONGEST_FIELD
                        ? new UnreadableException("xml.unclosed", file, field.line(), field.written())
                        : new UnreadableException("xml.truncated", file, cursor.line(), field.written(), field.line());
            }
            int beforeSpace = raw.length() - 1;
            while (beforeSpace > 0 && Character.isWhitespace(raw.charAt(beforeSpace - 1))) {
                beforeSpace--;
            }
            end = TextCursor.endsWith(raw, endTag, beforeSpace) ? beforeSpace - endTag.length() : -1;
        }
        if (field.attributes().getOrDefault("type", "").equals("xhtml")) {
            // Atom's XHTML is markup already, and decoding its entities would turn text into tags.
            return raw.substring(0, end);
        }
        XmlText text = new XmlText(raw.substring(0, end));
        if (text.lacksEndTag(field.written(), shape.record())) {
            throw new UnreadableException("xml.unclosed", file, field.line(), field.written());
        }
        return text.decode(detail -> notes.add(Reason.REPAIRED, file + ":" + field.line(), detail));
    }

    private @Nullable Tag nextTag(boolean insideRoot) throws IOException {
        StringBuilder text = new StringBuilder();
        while (cursor.readThrough('<', text, LONGEST_FIELD)) {
            String skipped = text.substring(0, text.length() - 1);
            if (insideRoot && !skipped.isBlank()) {
                notes.add(Reason.REPAIRED, file + ":" + cursor.line(), Text.cut(Text.line(skipped), 60));
            }
            long line = cursor.line();
            text.setLength(0);
            if (!readMarkup(text, insideRoot)) {
                return null;
            }
            Matcher name = NAME.matcher(text);
            if (name.lookingAt()) {
                return tag(text.toString(), name.group(1), line);
            }
            text.setLength(0);
        }
        return null;
    }

    /** Reads to the end of a tag, comment or declaration. */
    private boolean readMarkup(StringBuilder markup, boolean insideRoot) throws IOException {
        boolean whole = cursor.readThrough('>', markup, LONGEST_FIELD);
        if (whole
                && TextCursor.endsWith(markup, "!--", Math.min(3, markup.length()))
                && !TextCursor.endsWith(markup, "-->", markup.length())) {
            return cursor.readThrough("-->", markup, LONGEST_FIELD);
        }
        while (whole && insideRoot && endsInsideAttribute(markup)) {
            whole = cursor.readThrough('>', markup, LONGEST_FIELD);
        }
        return whole;
    }

    private static boolean endsInsideAttribute(StringBuilder markup) {
        int opening = markup.lastIndexOf("=\"");
        return opening > 0
                && markup.charAt(0) != '!'
                && markup.indexOf("\"", opening + 2) < 0
                && markup.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    private Tag tag(String markup, String written, long line) {
        Map<String, String> attributes = markup.indexOf('=') < 0 ? Map.of() : attributesOf(markup);
        int colon = written.indexOf(':');
        String prefix = colon < 0 ? null : prefixes.get(written.substring(0, colon));
        String name = prefix == null ? written : prefix + written.substring(colon + 1);
        return new Tag(
                written,
                name,
                attributes,
                markup.startsWith("/"),
                markup.endsWith("/>") || HTML_VOIDS.contains(name),
                line);
    }

    private Map<String, String> attributesOf(String markup) {
        Map<String, String> attributes = new HashMap<>();
        ATTRIBUTE.matcher(markup).results().forEach(attribute -> {
            String value = Html.unescape(requireNonNullElse(attribute.group(2), attribute.group(3)));
            attributes.put(attribute.group(1), value);
            if (attribute.group(1).startsWith("xmlns:")) {
                declare(attribute.group(1).substring("xmlns:".length()), value.replaceFirst("^https?://", ""));
            }
        });
        return attributes;
    }

    private void declare(String prefix, String namespace) {
        PREFIXES.forEach((pattern, usual) -> {
            if (namespace.matches(pattern)) {
                prefixes.put(prefix, usual);
            }
        });
        if (namespace.equals("www.w3.org/2005/Atom") && shape.wrappers().contains("feed")) {
            prefixes.put(prefix, "");
        }
    }
}
