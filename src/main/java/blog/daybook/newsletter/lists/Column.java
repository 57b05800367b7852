package blog.daybook.newsletter.lists;

import blog.daybook.text.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The columns that mean something to an import, with their headings in Ghost, Substack, Mailchimp and Buttondown. */
enum Column {
    /** Where a file has several of these headings, the one that is named first here counts. */
    EMAIL(
            "email",
            "email_address",
            "emails",
            "email_addresses",
            "subscriber_email",
            "mail",
            "e-mail-adresse",
            "邮箱",
            "电子邮件"),
    STATUS("status", "subscriber_type", "subscription_status", "email_status"),
    /** Buttondown's status. Other lists use this heading for anything, so an unknown word in it is no fault. */
    TYPE("type", "state"),
    SUBSCRIBED("subscribed_to_emails", "subscribed"),
    DISABLED("email_disabled"),
    OPTED_OUT("unsubscribed", "unsubscribe", "opted_out", "opt_out", "abgemeldet", "退订"),
    DELETED_AT("deleted_at", "unsubscribed_at"),
    /** Mailchimp has this column only in its file of those who left. */
    UNSUB_TIME("unsub_time"),
    /** Mailchimp has this column only in its file of addresses that bounced. */
    CLEAN_TIME("clean_time"),
    STOPPED_AT("stopped_at", "unsubscription_date"),
    /** Only Daybook's own export has it. */
    CONSENTED_AT("consented_at"),
    CONFIRM_TIME("confirm_time"),
    CREATED_AT("created_at", "optin_time", "subscription_date", "creation_date", "subscribed_at"),
    SOURCE("source"),
    /** Substack's records of who got or opened a post have it. They name people who have left since. */
    POST_ID("post_id");

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<String> headings;

    Column(String... headings) {
        this.headings = List.of(headings);
    }

    /** The positions of the cells that are headings, in whatever letter case and spacing. */
    static Map<Column, List<Integer>> in(List<String> cells) {
        List<String> keys = cells.stream().map(Column::keyOf).toList();
        Map<Column, List<Integer>> found = new EnumMap<>(Column.class);
        for (Column column : values()) {
            for (String heading : column.headings) {
                String key = keyOf(heading);
                IntStream.range(0, keys.size())
                        .filter(index -> keys.get(index).equals(key))
                        .forEach(index -> found.computeIfAbsent(column, first -> new ArrayList<>())
                                .add(index));
            }
        }
        return found;
    }

    /** The form in which "E-Mail Address" and "email_address" are equal. */
    static String keyOf(String text) {
        boolean isKey = text.chars().allMatch(character -> character >= 'a' && character <= 'z');
        return isKey ? text : PUNCTUATION.matcher(Text.key(text)).replaceAll("");
    }
}
