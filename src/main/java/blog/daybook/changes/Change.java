package blog.daybook.changes;

import java.util.Arrays;

/**
 * What a committed write changed. It is published as an application event on every node, in commit order, and on the
 * writing node before the write returns. Listeners only forget or signal: they must not block or use the database.
 */
public record Change(long number, Subject subject, long subjectId) {

    /** The listener order of whatever pages are made from. Finished pages are forgotten later, at the default order. */
    public static final int BEFORE_PAGES = 0;

    public enum Subject {
        /** The post with this id: its text, tags, state or existence. */
        POST,
        /** The post with this id, which was a draft before and after: readers can see no difference. */
        DRAFT,
        /** The visible comments of the post with this id. */
        COMMENTS,
        ACCOUNT,
        SETTINGS,
        MEDIA,
        REDIRECTS,
        /** Anything may have changed, or this node has missed part of the log. */
        EVERYTHING;

        /** A newer node may record a subject that this one does not know, which could concern anything. */
        static Subject named(String name) {
            return Arrays.stream(values())
                    .filter(subject -> subject.name().equals(name))
                    .findFirst()
                    .orElse(EVERYTHING);
        }
    }

    public boolean concerns(Subject other) {
        return subject == other || subject == Subject.EVERYTHING;
    }
}
