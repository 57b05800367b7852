package blog.daybook.fediverse.signatures;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Splits the headers of signatures and digests, which are lists of {@code name=value}. */
final class HeaderList {

    private HeaderList() {}

    /** The values by their names in lower case, still with any quotes. A separator within quotes is not one. */
    static Map<String, String> parse(String header, char separator) throws InvalidSignatureException {
        Map<String, String> members = new LinkedHashMap<>();
        boolean quoted = false;
        boolean escaped = false;
        int start = 0;
        for (int at = 0; at < header.length(); at++) {
            char character = header.charAt(at);
            if (character == separator && !quoted) {
                add(header.substring(start, at), members);
                start = at + 1;
            } else if (character == '"' && !escaped) {
                quoted = !quoted;
            }
            escaped = quoted && !escaped && character == '\\';
        }
        if (quoted) {
            throw new InvalidSignatureException("A quotation mark in a header is not closed.");
        }
        add(header.substring(start), members);
        return members;
    }

    /** Like {@link #parse}, but without the quotes. */
    static Map<String, String> parameters(String header, char separator) throws InvalidSignatureException {
        Map<String, String> parameters = parse(header, separator);
        parameters.replaceAll((name, value) -> unwrapped(value, '"').replaceAll("\\\\(.)", "$1"));
        return parameters;
    }

    static String unwrapped(String value, char mark) {
        boolean wrapped = value.length() >= 2 && value.charAt(0) == mark && value.charAt(value.length() - 1) == mark;
        return wrapped ? value.substring(1, value.length() - 1) : value;
    }

    private static void add(String member, Map<String, String> members) throws InvalidSignatureException {
        if (member.isBlank()) {
            return;
        }
        String[] parts = member.split("=", 2);
        if (members.put(parts[0].strip().toLowerCase(Locale.ROOT), parts.length == 2 ? parts[1].strip() : "") != null) {
            throw new InvalidSignatureException("A header names one parameter twice.");
        }
    }
}
