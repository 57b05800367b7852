package blog.daybook.mail;

/**
 * A message that has an HTML part beside its text.
 *
 * @param senderName the name before the sender's address, unless the settings give one
 */
public record HtmlMail(PlainMail plain, String html, String senderName) {

    /** The size of the two parts as they travel, without the message's headers. */
    public static int encodedSize(String text, String html) {
        return EncodedMessage.bodyOf(text, html).length;
    }
}
