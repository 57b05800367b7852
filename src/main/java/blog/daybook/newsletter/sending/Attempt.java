package blog.daybook.newsletter.sending;

import blog.daybook.newsletter.issues.Deliveries.Delivery;

/**
 * What became of one try to send a message.
 *
 * @param number counts the tries of a pass, in the order in which they began
 * @param reason why the message was not sent, or empty
 * @param blamesUs whether the server's words are about this blog and not about the recipient
 */
record Attempt(long number, Delivery delivery, Result result, String reason, boolean blamesUs) {

    long subscriberId() {
        return delivery.subscriberId();
    }

    /** Whether the message was offered to the mail server at all. */
    boolean wasConnected() {
        return result != Result.UNREACHABLE && result != Result.LOGIN_REFUSED;
    }

    enum Result {
        SENT,
        /** The server cannot take the message now, or the connection broke before the end of the message. */
        DEFERRED,
        /** The server got the whole message and gave no answer, so it may deliver it. */
        UNCONFIRMED,
        RECIPIENT_REFUSED,
        /** The server refused for good, for a reason other than the recipient's address. */
        MESSAGE_REFUSED,
        /** The server refused our login or our sender, before it knew the recipient. */
        LOGIN_REFUSED,
        UNREACHABLE
    }
}
