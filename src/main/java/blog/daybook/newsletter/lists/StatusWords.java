package blog.daybook.newsletter.lists;

import blog.daybook.newsletter.subscribers.SubscriberStatus;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words with which lists say whether an address may be mailed. Spreadsheets translate "true" and "false". */
final class StatusWords {

    private static final Pattern YES =
            Pattern.compile("true|t|yes|y|1|x|wahr|ja|vrai|oui|verdadero|verdadeiro|vero|waar|истина|是");
    private static final Pattern NO = Pattern.compile("false|f|no|n|0|falsch|nein|faux|non|falso|onwaar|ложь|否");

    private static final Pattern ACTIVE = Pattern.compile("active|subscribed|confirmed|enabled|regular|free|paid|comped"
            + "|premium|gift|gifted|trialed|churning|churned|pastdue|unpaid|upcoming");
    private static final Pattern UNCONFIRMED = Pattern.compile("unconfirmed|pending");
    private static final Pattern BOUNCED = Pattern.compile("bounced|undeliverable|cleaned");
    private static final Pattern COMPLAINED = Pattern.compile("complained|spam|spammy");

    /** "Unactivated" is not unconfirmed, because then another list could make the address active. */
    private static final Pattern UNSUBSCRIBED = Pattern.compile("unsubscribed|nonsubscribed|unactivated|removed|paused"
            + "|blocked|blocklisted|cancelled|canceled|deleted|disabled|inactive|optedout|abgemeldet|已退订");

    private StatusWords() {}

    static Optional<Boolean> yesOrNo(String cell) {
        String word = Column.keyOf(cell);
        if (YES.matcher(word).matches()) {
            return Optional.of(true);
        }
        return NO.matcher(word).matches() ? Optional.of(false) : Optional.empty();
    }

    static Optional<SubscriberStatus> status(String cell) {
        String word = Column.keyOf(cell);
        return Stream.of(SubscriberStatus.values())
                .filter(status -> wordsFor(status).matcher(word).matches())
                .findFirst();
    }

    private static Pattern wordsFor(SubscriberStatus status) {
        return switch (status) {
            case UNCONFIRMED -> UNCONFIRMED;
            case ACTIVE -> ACTIVE;
            case BOUNCED -> BOUNCED;
            case UNSUBSCRIBED -> UNSUBSCRIBED;
            case COMPLAINED -> COMPLAINED;
        };
    }
}
