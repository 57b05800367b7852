package blog.daybook.newsletter.subscribers;

/** What it takes to mail an active subscriber. {@link MailingList#unsubscribeUrl} makes the link to leave from it. */
public record Recipient(long id, String email, String unsubscribeSecret) {

    @Override
    public String toString() {
        return "subscriber " + id;
    }
}
