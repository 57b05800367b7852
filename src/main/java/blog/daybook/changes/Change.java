package blog.daybook.changes;

import java.util.Arrays;

/**
 * What a committed write changed. It is published as an application event on every node, in commit order, and on the
 * writing node before the write returns. Listeners only drop cached values or wake a thread: they must not block or use
 * the database.
 */
public record Change(long number, Subject subject, long subjectId) {

    /** The listener order for caches that pages are made from. The page cache listens later, at the default order. */
    public static final int BEFORE_PAGES = 0;

    /** Which of the cached pages a change outdates. */
    public enum Scope {
        NO_PAGES,
        /** The pages that noted, while they were rendered, that they depend on this subject. */
        DEPENDENT_PAGES,
        /** The pages that show or count the comments of the post. */
        PAGES_WITH_ITS_COMMENTS,
        ALL_PAGES
    }

    /** A write that no cache holds anything of, such as a job or a subscriber, needs no subject. */
    public enum Subject {
        /** The post with this id: its text, tags, state or existence. */
        POST(Scope.ALL_PAGES),
        /** The post with this id, which was a draft before and after, so that readers can see no difference. */
        DRAFT(Scope.NO_PAGES),
        /** The visible comments of the post with this id. */
        COMMENTS(Scope.PAGES_WITH_ITS_COMMENTS),
        /** Anything about the account with this id, including the name and biography that readers see. */
        ACCOUNT(Scope.ALL_PAGES),
        /** Only how the account with this id signs in, such as a password. It also concerns {@link #ACCOUNT}. */
        CREDENTIALS(Scope.NO_PAGES),
        SETTINGS(Scope.ALL_PAGES),
        /** The file with this id was described or deleted. */
        MEDIA(Scope.ALL_PAGES),
        /** The file with this id is new, which matters to a page that missed it. It also concerns {@link #MEDIA}. */
        UPLOAD(Scope.DEPENDENT_PAGES),
        /** Redirects apply only where no page is, except for those from a query of the home page. */
        REDIRECTS(Scope.DEPENDENT_PAGES),
        /** Anything may have changed, or this node has missed part of the log. */
        EVERYTHING(Scope.ALL_PAGES);

        private final Scope scope;

        Subject(Scope scope) {
            this.scope = scope;
        }

        /** A newer node may record a subject that this one does not know, which could concern anything. */
        static Subject named(String name) {
            return Arrays.stream(values())
                    .filter(subject -> subject.name().equals(name))
                    .findFirst()
                    .orElse(EVERYTHING);
        }
    }

    public Scope scope() {
        return subject.scope;
    }

    public boolean concerns(Subject other) {
        return subject == other
                || switch (subject) {
                    case EVERYTHING -> true;
                    case CREDENTIALS -> other == Subject.ACCOUNT;
                    case UPLOAD -> other == Subject.MEDIA;
                    default -> false;
                };
    }
}
