package blog.daybook.transfer.io;

import blog.daybook.text.Text;
import blog.daybook.transfer.model.Html;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The raw text between a field's start and end tags. */
record XmlText(String raw) {

    private static final String OPEN = "<![CDATA[";
    private static final String CLOSE = "]]>";
    private static final Pattern SECTION_BOUNDARY = Pattern.compile("\\]\\]>(\\s*+)<!\\[CDATA\\[");
    private static final Pattern SECTION_OR_TEXT = Pattern.compile("(?s)<!\\[CDATA\\[(.*?)\\]\\]>|<!--.*?-->|[^<]++|<");
    private static final Pattern SURROGATES = Pattern.compile("&#(5[56]\\d{3});&#(5[67]\\d{3});");
    private static final Pattern CONTROL = Pattern.compile(
            "&#(?:0*+(?:[1-8]|1[124-9]|2\\d|3[01])?|x0*+(?:[1-8bcef]|1\\p{XDigit})?);", Pattern.CASE_INSENSITIVE);

    /** Whether an end tag at this position is inside a CDATA section, and so is only text. */
    static boolean endsInsideCdata(StringBuilder raw, int end) {
        int closed = raw.lastIndexOf(CLOSE, end);
        return raw.indexOf(OPEN, Math.max(0, closed)) >= 0;
    }

    /** Whether the field's end tag is missing, so that the one found belongs to a later field or record. */
    boolean lacksEndTag(String field, String record) {
        if (!raw.contains("</" + record + ">") && !raw.contains("<" + field + ">")) {
            return false;
        }
        String outside = raw.replaceAll("(?s)<!\\[CDATA\\[.*?\\]\\]>", "");
        return outside.contains("</" + record + ">")
                || outside.contains("<" + field + ">")
                || raw.contains("</" + field + ">\n");
    }

    String decode(Consumer<String> repairs) {
        String trimmed = raw.strip();
        if (trimmed.startsWith(OPEN) && trimmed.endsWith(CLOSE)) {
            String inside = trimmed.substring(OPEN.length(), trimmed.length() - CLOSE.length());
            if (!inside.contains(CLOSE)) {
                return inside;
            }
            if (SECTION_BOUNDARY.matcher(inside).replaceAll(" ").contains(CLOSE)) {
                repairs.accept(CLOSE);
            }
            return SECTION_BOUNDARY.matcher(inside).replaceAll("$1");
        }
        if (!raw.contains("<!")) {
            return unescape(raw, repairs);
        }
        return SECTION_OR_TEXT
                .matcher(raw)
                .results()
                .map(part -> part.group(1) != null ? part.group(1) : unescape(part.group(), repairs))
                .collect(Collectors.joining());
    }

    private static String unescape(String text, Consumer<String> repairs) {
        if (!text.contains("&#")) {
            return Html.unescape(text);
        }
        CONTROL.matcher(text).results().findFirst().ifPresent(control -> repairs.accept(control.group()));
        String paired = SURROGATES
                .matcher(CONTROL.matcher(text).replaceAll(""))
                .replaceAll(pair -> Character.toString(Integer.parseInt(pair.group(1)))
                        + Character.toString(Integer.parseInt(pair.group(2))));
        return Text.lines(Html.unescape(paired));
    }
}
