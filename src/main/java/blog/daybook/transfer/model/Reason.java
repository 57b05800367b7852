package blog.daybook.transfer.model;

/** Why something is in the report. The text for each is the message {@code import.reason.NAME}. */
public enum Reason {
    UNREADABLE_FILE(Effect.SKIPPED),
    REFUSED(Effect.SKIPPED),
    EDITED_HERE(Effect.SKIPPED),
    DELETED_HERE(Effect.SKIPPED),
    ALREADY_HERE(Effect.SKIPPED),
    REPEATED(Effect.SKIPPED),
    TRASHED(Effect.SKIPPED),
    NOT_A_POST(Effect.SKIPPED),
    TEXT_MISSING(Effect.SKIPPED),
    RESPONSE(Effect.SKIPPED),
    SECTION_FILE(Effect.SKIPPED),
    NOT_CONTENT(Effect.SKIPPED),
    OTHER_EXPORT(Effect.SKIPPED),
    OUTSIDE_FOLDER(Effect.SKIPPED),
    COMMENT_SKIPPED(Effect.SKIPPED),
    ADDRESS_TAKEN(Effect.SKIPPED),
    PASSWORD(Effect.CHANGED),
    PRIVATE(Effect.CHANGED),
    MEMBERS_ONLY(Effect.CHANGED),
    MEMBERS_CARD(Effect.CHANGED),
    UNPUBLISHED(Effect.CHANGED),
    DOUBTFUL_FRONT_MATTER(Effect.CHANGED),
    DOUBTFUL_RULE(Effect.CHANGED),
    DOUBTFUL_NAME(Effect.CHANGED),
    UNKNOWN_GENERATOR(Effect.CHANGED),
    DOUBTFUL_RESPONSE(Effect.CHANGED),
    DATE_UNREADABLE(Effect.CHANGED),
    DATE_MISSING(Effect.CHANGED),
    SLUG_CHANGED(Effect.CHANGED),
    SHORTENED(Effect.CHANGED),
    VALUE_DROPPED(Effect.CHANGED),
    UNKNOWN_SHORTCODE(Effect.CHANGED),
    UNKNOWN_COMPONENT(Effect.CHANGED),
    DYNAMIC_BLOCK(Effect.CHANGED),
    NOT_SHOWN(Effect.CHANGED),
    PRIVATE_REMARK(Effect.CHANGED),
    PLAIN_TEXT(Effect.CHANGED),
    PING(Effect.CHANGED),
    CONTROL_CHARACTERS(Effect.CHANGED),
    BAD_BYTES(Effect.CHANGED),
    REPAIRED(Effect.CHANGED),
    ENCODING(Effect.NOTICE),
    VERSION(Effect.NOTICE),
    SUMMARY_ONLY(Effect.NOTICE),
    ADDRESS_UNKNOWN(Effect.NOTICE),
    LINK_UNRESOLVED(Effect.NOTICE),
    MEDIA_MISSING(Effect.NOTICE),
    MEDIA_REFUSED(Effect.NOTICE),
    MEDIA_PRIVATE_ADDRESS(Effect.NOTICE),
    NEW_AUTHOR(Effect.NOTICE),
    SUBSCRIBER_LIST(Effect.NOTICE),
    SETTING(Effect.NOTICE);

    private final Effect effect;

    Reason(Effect effect) {
        this.effect = effect;
    }

    public Effect effect() {
        return effect;
    }

    public enum Effect {
        SKIPPED,
        CHANGED,
        NOTICE
    }
}
