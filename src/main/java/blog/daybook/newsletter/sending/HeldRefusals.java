package blog.daybook.newsletter.sending;

import blog.daybook.newsletter.sending.Attempt.Result;
import java.util.ArrayList;
import java.util.List;

/**
 * Refusals that are not believed yet. A server that is set up wrongly refuses everybody, sometimes in the very words for a
 * dead address. So a refusal counts against its recipient only once the server has taken a later message.
 */
final class HeldRefusals {

    private static final int MOST_RECIPIENTS_IN_A_ROW = 50;
    private static final int MOST_MESSAGES_IN_A_ROW = 3;

    private final List<Held> held = new ArrayList<>();

    /** @param lastBegun the attempts up to this number were already on their way, and so prove nothing */
    void add(Attempt refused, long lastBegun) {
        held.add(new Held(refused, lastBegun));
    }

    List<Attempt> takeConfirmedBy(Attempt sent) {
        List<Held> confirmed =
                held.stream().filter(each -> each.lastBegun() < sent.number()).toList();
        held.removeAll(confirmed);
        return confirmed.stream().map(Held::attempt).toList();
    }

    /** Messages that were refused before do not count, or an issue that is resumed would never get past them. */
    boolean areTooMany() {
        return countFirstTries(Result.RECIPIENT_REFUSED) >= MOST_RECIPIENTS_IN_A_ROW
                || countFirstTries(Result.MESSAGE_REFUSED) >= MOST_MESSAGES_IN_A_ROW;
    }

    /**
     * Whether the refused messages that no later one has followed can be taken to concern their recipients alone.
     * Otherwise one of them at the end of the list would pause the issue again each time it is resumed.
     */
    boolean areAboutRecipients() {
        return ofMessages().size() < MOST_MESSAGES_IN_A_ROW
                && ofMessages().stream()
                        .noneMatch(each -> each.blamesUs() && each.delivery().attempts() == 0);
    }

    List<Attempt> ofMessages() {
        return all().stream()
                .filter(each -> each.result() == Result.MESSAGE_REFUSED)
                .toList();
    }

    List<Attempt> all() {
        return held.stream().map(Held::attempt).toList();
    }

    private long countFirstTries(Result result) {
        return held.stream()
                .map(Held::attempt)
                .filter(attempt ->
                        attempt.result() == result && attempt.delivery().attempts() == 0)
                .count();
    }

    private record Held(Attempt attempt, long lastBegun) {}
}
