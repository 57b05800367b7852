package blog.daybook.newsletter.lists;

import blog.daybook.messages.Messages;

/**
 * A row that was left out, or imported without its date.
 *
 * @param text what stands in the row or the cell
 */
public record RowNote(String file, long line, Kind kind, String text) {

    public enum Kind {
        NO_ADDRESS,
        MALFORMED,
        ABOVE_HEADER,
        UNCLEAR_STATUS,
        /** The address is imported all the same. */
        UNCLEAR_DATE
    }

    public String describe(Messages messages) {
        return messages.get(
                "subscribers.note", file, String.valueOf(line), messages.get("subscribers.note." + kind), text);
    }
}
