package blog.daybook.fediverse.delivery;

/**
 * An activity that waits to be sent. It is written only when it is sent, so a delivery that was held up never brings an
 * old text, or a post that has been withdrawn since.
 *
 * @param object the name of the article or answer, or the id of the Follow that is accepted
 * @param version tells this activity from others of its type about the same object
 * @param addressee the follower who is accepted, or the recipient of an answer; otherwise empty
 */
record Outgoing(Type type, String object, long version, String addressee) {

    enum Type {
        ACCEPT,
        CREATE_ARTICLE,
        UPDATE_ARTICLE,
        CREATE_NOTE,
        DELETE
    }
}
