package blog.daybook.newsletter.subscribers;

import blog.daybook.mail.MailAddresses;
import blog.daybook.text.Text;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads an address as people type or paste it, and gives the one spelling under which the list keeps it. */
public final class SubscriberAddresses {

    private static final int LONGEST = 254;
    private static final int LONGEST_WITH_A_NAME = 1000;
    private static final String WORD = "[a-z0-9!#$%&'*+/=?^_`{|}~-]+";
    private static final String LABEL = "[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?";

    /** The standard also allows quoted names and numbers for a host, which on a list are only ever mistakes. */
    private static final Pattern USUAL =
            Pattern.compile(WORD + "(\\." + WORD + ")*@(localhost|(" + LABEL + "\\.)+(?=[a-z].)" + LABEL + ")");

    private static final Pattern DECORATION = Pattern.compile("\\p{Cf}|^mailto: ?| ?[,;]$");

    private SubscriberAddresses() {}

    /** Empty unless the text is one address, with or without a name. */
    public static Optional<String> parse(String text) {
        if (text.length() > LONGEST_WITH_A_NAME) {
            return Optional.empty();
        }
        if (isUsual(text)) {
            return Optional.of(text);
        }
        String typed = DECORATION.matcher(Text.key(text)).replaceAll("");
        return Optional.of(typed)
                .filter(candidate -> candidate.contains("@"))
                .map(candidate -> isUsual(candidate) ? candidate : MailAddresses.normalise(candidate))
                .filter(SubscriberAddresses::isUsual);
    }

    private static boolean isUsual(String address) {
        return address.length() <= LONGEST && USUAL.matcher(address).matches();
    }
}
